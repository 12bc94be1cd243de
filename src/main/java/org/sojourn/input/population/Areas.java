package org.sojourn.input.population;

import static org.sojourn.text.Message.say;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.config.Limits;
import org.sojourn.config.Yaml;
import org.sojourn.input.cell.CellType;
import org.sojourn.input.cell.NameList;
import org.sojourn.input.cell.Quotes;
import org.sojourn.input.cell.Remedy;
import org.sojourn.input.source.Column;
import org.sojourn.input.source.DataFile;
import org.sojourn.input.source.InputLog;
import org.sojourn.registry.Study;
import org.sojourn.text.Numeral;
import org.sojourn.text.Text;

/** The areas that the files share. Where they cannot all be told apart by area, there is just one. */
public final class Areas {
    private static final Areas POOLED = new Areas(List.of(Study.ALL), false, "");

    private final List<String> names;
    private final boolean divided;
    private final String origin;

    private Areas(List<String> names, boolean divided, String origin) {
        this.names = names;
        this.divided = divided;
        this.origin = origin;
    }

    public static Areas of(
            DataFile cases,
            @Nullable DataFile population,
            @Nullable PopulationRows people,
            @Nullable DataFile invitations) {
        if (invitations != null && invitations.has("area")) {
            List<DataFile> lacking = Stream.of(cases, population)
                    .filter(file -> file != null && !file.has("area"))
                    .toList();
            lacking.stream()
                    .filter(DataFile::isSound)
                    .forEach(file -> file.reject(
                            say("population.noAreaColumn", file.key()).followedBy(areaRemedy(file, invitations))));
            if (!lacking.isEmpty()) {
                return POOLED;
            }
            if (population == null) {
                return scanned(cases, invitations);
            }
        }
        if (population == null || people == null || !people.isSound()) {
            return POOLED;
        }
        if (cases.has("area") && population.has("area")) {
            return new Areas(people.areas(), true, population.source().file());
        }
        if (cases.has("area")) {
            cases.notice(say("population.notByArea"));
        } else if (people.areas().size() > 1) {
            cases.notice(say(
                    "population.casesNotByArea",
                    new Numeral(Integer.toString(people.areas().size()))));
        }
        return POOLED;
    }

    /** Names the first column that holds a name of the invitations' areas. */
    private static Text areaRemedy(DataFile file, DataFile invitations) {
        NameList known = new NameList(List.copyOf(namesIn(invitations)));
        List<String> found = new ArrayList<>();
        file.scan(row -> {
            for (int index = 0; index < row.width(); index++) {
                if (known.indexOf(row.cell(index)) != null) {
                    found.add(file.name(index));
                }
            }
            return found.isEmpty();
        });
        Text column = found.isEmpty() ? say("population.columnToName") : Text.verbatim(Yaml.text(found.get(0)));
        return Remedy.entry(
                file.source(),
                Text.verbatim("columns: {area: ").followedBy(column).followedBy(Text.verbatim("}")));
    }

    /** Without a population, no one file lists every area, so both are read once more for their names. */
    private static Areas scanned(DataFile cases, DataFile invitations) {
        Set<String> withCases = namesIn(cases);
        Set<String> invited = namesIn(invitations);
        NameList known = new NameList(List.copyOf(withCases));
        List<String> withoutCases =
                invited.stream().filter(area -> known.indexOf(area) == null).toList();
        Set<String> all = new TreeSet<>(withCases);
        all.addAll(withoutCases);
        if (all.size() > Limits.AREAS) {
            cases.refuse(say("population.tooManyInvitedAreas", Numeral.of(Limits.AREAS)));
            return POOLED;
        }
        if (!withCases.isEmpty() && !invited.isEmpty() && withoutCases.size() == invited.size()) {
            invitations.reject(say("population.noSharedArea", cases.source().file(), Quotes.some(withCases)));
        } else if (!withoutCases.isEmpty()) {
            invitations.notice(
                    say("population.areasWithoutCases", Numeral.of(withoutCases.size()), Quotes.some(withoutCases)));
        }
        return new Areas(List.copyOf(all), true, cases.source().file());
    }

    private static Set<String> namesIn(DataFile original) {
        Set<String> names = new TreeSet<>();
        // The reading proper reports this file's problems.
        try (DataFile file = new DataFile(original.source(), new InputLog())) {
            Column<String> area = file.column("area", CellType.NAME);
            while (names.size() <= Limits.AREAS && file.next()) {
                String name = area.peek();
                if (name != null) {
                    names.add(name);
                }
            }
        }
        return names;
    }

    /** Sorted. */
    public List<String> names() {
        return names;
    }

    boolean isDivided() {
        return divided;
    }

    /** A file's column of areas, as indices into the names; null where it is not to be read. */
    @Nullable
    public Column<Integer> column(DataFile file) {
        CellType<Integer> type =
                new CellType<>(say("population.unknownArea", origin, Quotes.some(names)), new NameList(names)::indexOf);
        return divided ? file.optional("area", type) : null;
    }
}
