package org.sojourn.evaluation;

import java.util.List;
import java.util.stream.Stream;
import org.sojourn.analysis.Analysis;
import org.sojourn.analysis.backtest.BackTestAnalysis;
import org.sojourn.analysis.casemix.CaseMixAnalysis;
import org.sojourn.analysis.cumulative.CumulativeIncidenceAnalysis;
import org.sojourn.analysis.cure.CureAnalysis;
import org.sojourn.analysis.incidence.AreaVariationAnalysis;
import org.sojourn.analysis.incidence.IncidenceAnalysis;
import org.sojourn.analysis.incidence.ProjectionAnalysis;
import org.sojourn.analysis.lifetime.LifetimeAnalysis;
import org.sojourn.analysis.lifetime.ModelledYears;
import org.sojourn.analysis.mortality.EarlierDeathsAnalysis;
import org.sojourn.analysis.mortality.MortalityAnalysis;
import org.sojourn.analysis.mortality.StageWeightsAnalysis;
import org.sojourn.analysis.mortalitychange.MortalityChangeAnalysis;
import org.sojourn.analysis.naturalhistory.NaturalHistoryAnalysis;
import org.sojourn.analysis.netsurvival.NetSurvivalAnalysis;
import org.sojourn.analysis.observedeffect.ImpliedRatioAnalysis;
import org.sojourn.analysis.observedeffect.ObservedEffectAnalysis;
import org.sojourn.analysis.othercause.OtherCauseAnalysis;
import org.sojourn.analysis.performance.PerformanceAnalysis;
import org.sojourn.analysis.prevention.PreventedFractionAnalysis;
import org.sojourn.analysis.prognosis.PrognosisAnalysis;
import org.sojourn.analysis.scenarios.ScenariosAnalysis;
import org.sojourn.analysis.since.SinceAnalysis;
import org.sojourn.config.DataKind;
import org.sojourn.config.Vocabulary;
import org.sojourn.report.Chapter;

/** The one list of analyses. They are written in this order, which their sections keep within each {@link Chapter.Role}. */
public final class Analyses {
    static final List<Analysis<?, ?>> ALL = List.of(
            new PerformanceAnalysis(),
            new CaseMixAnalysis(),
            new ObservedEffectAnalysis(),
            new ImpliedRatioAnalysis(),
            new NetSurvivalAnalysis(),
            new IncidenceAnalysis(),
            new AreaVariationAnalysis(),
            new ProjectionAnalysis(),
            new CumulativeIncidenceAnalysis(),
            new CureAnalysis(),
            new StageWeightsAnalysis(),
            new OtherCauseAnalysis(),
            new MortalityAnalysis(),
            new EarlierDeathsAnalysis(),
            new ScenariosAnalysis(ModelledYears::of),
            new LifetimeAnalysis(),
            new BackTestAnalysis(),
            new PrognosisAnalysis(),
            new NaturalHistoryAnalysis(),
            new PreventedFractionAnalysis(),
            new MortalityChangeAnalysis(),
            // Last, since it reads the others' tables.
            new SinceAnalysis());

    private Analyses() {}

    static List<Chapter> chapters() {
        return Chapter.around(
                ALL.stream().flatMap(analysis -> analysis.chapters().stream()).toList());
    }

    public static Vocabulary vocabulary() {
        return new Vocabulary(
                ALL.stream().flatMap(analysis -> analysis.keys().stream()).toList(),
                ALL.stream()
                        .filter(Analysis::standsAlone)
                        .map(analysis -> analysis.keys().get(0).name())
                        .toList(),
                Stream.concat(
                                DataKind.OF_A_REGISTRY.stream(),
                                ALL.stream().flatMap(analysis -> analysis.files().stream()))
                        .toList(),
                chapters().stream().map(Chapter::id).toList());
    }
}
