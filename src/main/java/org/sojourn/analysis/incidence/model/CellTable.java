package org.sojourn.analysis.incidence.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.sojourn.programme.Component;
import org.sojourn.programme.Schedule;
import org.sojourn.registry.Case;
import org.sojourn.registry.Cases;
import org.sojourn.registry.Population;
import org.sojourn.registry.Range;
import org.sojourn.registry.Registry;
import org.sojourn.registry.Study;

/** Person-years, or cases, collapsed over areas to {@link Cell}s. */
public final class CellTable {
    private final Range years;
    private final List<Range> periods;
    private final List<Range> ages;
    private final double[][][][] amounts;

    private CellTable(Population population, Range years) {
        this.years = years;
        this.periods = population.periods(years);
        this.ages = population.ages();
        amounts = new double[population.regions().size()][years.size()][ages.size()][Component.ALL.size()];
    }

    public static CellTable personYears(Population population, Schedule schedule, Range years) {
        CellTable table = new CellTable(population, years);
        for (int area = 0; area < population.areaCount(); area++) {
            for (int year = years.from(); year <= years.to(); year++) {
                double[][] byAge = table.amounts[population.regionOf(area)][year - years.from()];
                for (int age = 0; age < byAge.length; age++) {
                    Component component =
                            schedule.component(area, year, table.ages.get(age).from());
                    byAge[age][component.number()] += population.personYears(area, year, age);
                }
            }
        }
        return table;
    }

    /** The cases within some years, in a table for each of {@link Study#stagesAndAll()}. */
    static List<CellTable> cases(Registry registry, Population population, Schedule schedule, Range years) {
        Study study = registry.study();
        List<CellTable> tables = study.stagesAndAll().stream()
                .map(stage -> new CellTable(population, years))
                .toList();
        int[] placeOfAge = IntStream.rangeClosed(0, Range.OPEN)
                .map(age -> Range.indexOf(population.ages(), age))
                .toArray();
        for (Cases cases : years.from() < study.years().from()
                ? List.of(registry.earlier(), registry.cases())
                : List.of(registry.cases())) {
            for (Case diagnosis : cases) {
                if (years.contains(diagnosis.year())) {
                    int region = population.regionOf(diagnosis.area());
                    int year = diagnosis.year() - years.from();
                    int age = placeOfAge[diagnosis.age().from()];
                    int component = schedule.component(diagnosis).number();
                    tables.get(tables.size() - 1).amounts[region][year][age][component] += diagnosis.count();
                    if (study.hasStages() && diagnosis.stage() != Case.UNKNOWN_STAGE) {
                        tables.get(diagnosis.stage()).amounts[region][year][age][component] += diagnosis.count();
                    }
                }
            }
        }
        return tables;
    }

    public Range years() {
        return years;
    }

    public List<Range> ages() {
        return ages;
    }

    /** The amounts by component, for places in the regions, years and ages. Not to be changed. */
    double[] byComponent(int region, int yearIndex, int ageIndex) {
        return amounts[region][yearIndex][ageIndex];
    }

    int regionCount() {
        return amounts.length;
    }

    public double get(Cell cell) {
        return sum(cell.region(), cell.period(), Collections.binarySearch(ages, cell.age()), cell.component());
    }

    private double sum(int region, Range period, int ageIndex, Component component) {
        double sum = 0;
        for (int year = period.from(); year <= period.to(); year++) {
            sum += amounts[region][year - years.from()][ageIndex][component.number()];
        }
        return sum;
    }

    /** The cells that hold anything, by the population's periods and in a fixed order. */
    public List<Cell> cells() {
        List<Cell> cells = new ArrayList<>();
        for (int region = 0; region < amounts.length; region++) {
            for (Range period : periods) {
                for (int age = 0; age < ages.size(); age++) {
                    for (Component component : Component.ALL) {
                        if (sum(region, period, age, component) > 0) {
                            cells.add(new Cell(region, period, ages.get(age), component));
                        }
                    }
                }
            }
        }
        return cells;
    }

    /** The sum over regions in one year, of the ages within a range and some components. */
    public double total(int year, Range within, Predicate<Component> components) {
        double sum = 0;
        for (int age = 0; age < ages.size(); age++) {
            if (within.contains(ages.get(age))) {
                for (double[][][] region : amounts) {
                    for (Component component : Component.ALL) {
                        sum += components.test(component) ? region[year - years.from()][age][component.number()] : 0;
                    }
                }
            }
        }
        return sum;
    }
}
