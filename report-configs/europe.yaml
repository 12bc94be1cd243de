# Should a programme for ages 50-69 be widened to 45-74? The country is synthetic, grown from simulated tumours.
# data/europe/SYNTHETIC.txt has the command that writes its data, and data/europe/truth*.csv the true values.
version: 1
report:
  title: Breast cancer screening from 45 to 74
  subtitle: Benefit, harm and invented costs of wider invitations in a simulated European country
  notice: Synthetic data, invented costs
  disease: breast cancer
  people: women
  date: 2026-01-01
data:
  cases: data/europe/cases.csv.gz
  population: data/europe/population.csv.gz
  invitations: data/europe/invitations.csv.gz
  lifeTable: data/europe/life-table.csv.gz
study:
  ages: 40-79
  ageGroups: [40-49, 50-59, 60-69, 70-79]
  years: 1990-2024
  followUpEnd: 2024-12-31
  stages: {localised: [1], non-localised: [2]}
  unknownStage: [0]
programme: {ages: 50-69, interval: 2}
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
