package org.sojourn.registry;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Cases packed into primitive columns, 24 bytes each, so that ten million fit in memory. Entries and exact ages take room only where there are any. */
public final class Cases implements Iterable<Case> {
    private static final Status[] STATUSES = Status.values();
    private static final Sex[] SEXES = Sex.values();

    private final int size;
    private final long[] traits;
    private final int[] areas;
    private final int[] counts;
    private final double[] years;
    private final double[] entries;
    private final double[] exactAges;

    private final Map<String, Attribute> attributes;

    private Cases(Builder from) {
        attributes = Map.copyOf(from.attributes);
        size = from.size;
        traits = Arrays.copyOf(from.traits, size);
        areas = Arrays.copyOf(from.areas, size);
        counts = Arrays.copyOf(from.counts, size);
        years = Arrays.copyOf(from.years, size);
        entries = Arrays.copyOf(from.entries, Math.min(size, from.entries.length));
        exactAges = Arrays.copyOf(from.exactAges, Math.min(size, from.exactAges.length));
    }

    public static Cases of(Iterable<Case> cases) {
        Builder builder = new Builder();
        cases.forEach(builder::add);
        return builder.build();
    }

    /** The number of rows; a grouped row stands for several cases. */
    public int rows() {
        return size;
    }

    public long total() {
        return Arrays.stream(counts).asLongStream().sum();
    }

    public boolean hasFollowUp() {
        return Arrays.stream(years).anyMatch(time -> time > 0);
    }

    public boolean hasDelayedEntry() {
        return IntStream.range(0, entries.length).anyMatch(row -> entries[row] > 0 && years[row] > 0);
    }

    /** A further column, which is kept only where the configuration names it. */
    public Attribute attribute(String name) {
        return requireNonNull(attributes.get(name), () -> "the column " + name + " was not kept");
    }

    /** Some of the rows, with their further columns. */
    public Cases where(IntPredicate wanted) {
        int[] rows = IntStream.range(0, size).filter(wanted).toArray();
        Builder kept = new Builder();
        Arrays.stream(rows).forEach(row -> kept.add(get(row)));
        attributes.forEach((name, column) -> kept.attach(
                name,
                new Attribute(
                        column.values(), Arrays.stream(rows).map(column::code).toArray())));
        return kept.build();
    }

    public Case get(int row) {
        long packed = traits[row];
        int sex = Field.SEX.read(packed);
        FollowUp followUp = years[row] > 0
                ? new FollowUp(
                        years[row],
                        STATUSES[Field.STATUS.read(packed)],
                        Field.CUT_OFF.read(packed) == 1,
                        Outset.of(
                                row < entries.length ? entries[row] : 0,
                                Field.STRATUM.read(packed),
                                Field.EXACT_AGE.read(packed) == 1 ? exactAges[row] : Double.NaN))
                : null;
        return new Case(
                areas[row],
                Field.YEAR.read(packed),
                Field.DAY.read(packed),
                new Range(Field.AGE_FROM.read(packed), Field.AGE_TO.read(packed)),
                Field.STAGE.read(packed) - 1,
                sex == 0 ? null : SEXES[sex - 1],
                counts[row],
                followUp);
    }

    @Override
    public Iterator<Case> iterator() {
        return new Iterator<>() {
            private int row;

            @Override
            public boolean hasNext() {
                return row < size;
            }

            @Override
            public Case next() {
                if (!hasNext()) {
                    throw new NoSuchElementException();
                }
                return get(row++);
            }
        };
    }

    /** Where each small number lies within a row's 64 bits. */
    private enum Field {
        YEAR(0, 14),
        DAY(14, 9),
        AGE_FROM(23, 8),
        AGE_TO(31, 8),
        STAGE(39, 8),
        SEX(47, 2),
        STATUS(49, 2),
        CUT_OFF(51, 1),
        EXACT_AGE(52, 1),
        STRATUM(53, 11);

        private final int shift;
        private final int mask;

        Field(int shift, int bits) {
            this.shift = shift;
            this.mask = (1 << bits) - 1;
        }

        int read(long packed) {
            return (int) (packed >>> shift) & mask;
        }

        long write(int value) {
            if (value < 0 || value > mask) {
                throw new IllegalArgumentException(this + " cannot hold " + value);
            }
            return (long) value << shift;
        }
    }

    /** Gathers cases one at a time. */
    public static final class Builder {
        private final Map<String, Attribute> attributes = new HashMap<>();
        private int size;
        private long[] traits = new long[16];
        private int[] areas = new int[16];
        private int[] counts = new int[16];
        private double[] years = new double[16];
        private double[] entries = new double[0];
        private double[] exactAges = new double[0];

        /** Adds a case and gives its row. */
        public int add(Case added) {
            if (size == traits.length) {
                int capacity = size + size / 2;
                traits = Arrays.copyOf(traits, capacity);
                areas = Arrays.copyOf(areas, capacity);
                counts = Arrays.copyOf(counts, capacity);
                years = Arrays.copyOf(years, capacity);
            }
            FollowUp followUp = added.followUp();
            Sex sex = added.sex();
            traits[size] = Field.YEAR.write(added.year())
                    | Field.DAY.write(added.dayOfYear())
                    | Field.AGE_FROM.write(added.age().from())
                    | Field.AGE_TO.write(added.age().to())
                    | Field.STAGE.write(added.stage() + 1)
                    | Field.SEX.write(sex == null ? 0 : sex.ordinal() + 1);
            if (followUp != null) {
                traits[size] |= Field.STATUS.write(followUp.status().ordinal())
                        | Field.CUT_OFF.write(followUp.cutOff() ? 1 : 0);
                years[size] = followUp.years();
                add(followUp.outset());
            }
            areas[size] = added.area();
            counts[size] = added.count();
            return size++;
        }

        private void add(Outset outset) {
            traits[size] |= Field.STRATUM.write(outset.stratum());
            if (outset.entry() > 0) {
                entries = withRoom(entries);
                entries[size] = outset.entry();
            }
            if (outset.hasExactAge()) {
                traits[size] |= Field.EXACT_AGE.write(1);
                exactAges = withRoom(exactAges);
                exactAges[size] = outset.exactAge();
            }
        }

        private double[] withRoom(double[] column) {
            return size < column.length ? column : Arrays.copyOf(column, traits.length);
        }

        /** Takes a row out of survival; it still counts as a diagnosis. */
        public void dropFollowUp(int row) {
            years[row] = 0;
        }

        /** Adds a further column, with a value for every row. */
        public void attach(String name, Attribute column) {
            attributes.put(name, column);
        }

        public Cases build() {
            return new Cases(this);
        }
    }
}
