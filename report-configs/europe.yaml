# A whole annual report: how the programme ran, what it has achieved, what wider invitations would do, and what changed.
# The country is synthetic. data/europe/SYNTHETIC.txt has the command that writes its data, and truth*.csv the true values.
version: 1
report:
  title: Breast cancer screening in 2024
  subtitle: Annual report of a simulated European programme
  notice: Synthetic data, invented levels and costs
  disease: breast cancer
  people: women
  date: 2026-01-01
  minimumCount: 5
  previous: data/europe/last-year.json.gz # europe-last-year.yaml has the command that remakes it
data:
  cases: data/europe/cases.csv.gz
  population: data/europe/population.csv.gz
  invitations: data/europe/invitations.csv.gz
  lifeTable: data/europe/life-table.csv.gz
  screening: {file: data/europe/screening.csv.gz, where: {year: 2020-2024}}
  eligible: {file: data/europe/eligible.csv.gz, where: {year: 2020-2024}}
study:
  ages: 40-79
  ageGroups: [40-49, 50-59, 60-69, 70-79]
  years: 1990-2024
  followUpEnd: 2024-12-31
  stages: {localised: [1], non-localised: [2]}
  unknownStage: [0]
programme: {ages: 50-69, interval: 2}
performance:
  preset: breast
  unit: centre
  period: year
  by: [screen, age, deprivation]
  deprivation: deprivation
  source: Invented for this example
  counts:
    staged: [localised, non_localised]
  indicators:
    participation: {acceptable: 70+, desirable: 80+}
    recall: {acceptable: under 5, desirable: under 3.5}
    timeliness: {acceptable: 85+, desirable: 90+}
    interval_cancers: {where: {year: 2020-2022}} # later screens have not been followed for two years
    localised: {label: Cancers found while localised, numerator: localised, denominator: staged, acceptable: 80+}
observedEffect:
netSurvival:
  years: [1, 5, 10]
  cohorts: [1990-2002, 2003-2014]
  periods: 2020-2024
  standard: icss1
incidence: {ageDegree: 4}
cure: {distribution: gamma, cured: [year, phase], mean: [phase], shape: []}
projection:
  changeYear: 2027
  targetYear: 2034
  trend: adaptive
  differences: stages
  scenarios:
    - {name: Current, ages: 50-69}
    - {name: Wider, ages: 45-74}
mortality: {survivalTrend: damped}
# Nobody here was invited at 45-49 or 70-74, so the findings take Wider's changes from this model.
lifetime:
  attendance: 0.81
  neverAttend: 0.1
  recall: {first: 0.06, later: 0.025}
  search: {from: [45, 50, 55], to: [64, 69, 74, 79], interval: [1, 2, 3]}
  # These costs are invented, and describe no real health service.
  costs: {invitation: 3, screen: 65, falseAlarm: 350, earlyCase: 16000, lateCase: 30000, death: 25000, currency: invented €}
