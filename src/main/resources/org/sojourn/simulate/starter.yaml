# A Sojourn configuration. It runs as it is, on the synthetic files beside it:
#
#     sojourn run report.yaml
#
# To use your own data, change `data` and `study`, and remove the sections that you have no data for.
# An analysis runs when its section is present. Ranges include both ends. Paths are relative to this file.
version: 1

report:
  title: Sample screening evaluation
  # organisation: Your registry
  notice: Synthetic data # shown on every page; remove it when the data are real
  disease: cancer # as these two read within a sentence
  people: women
  # language: fr # French documents; then write the two terms above in French
  # wording: our.messages # replaces any of the sentences that "sojourn wording" prints
  # formats: [html, pdf, brief, xlsx, docx] # docx adds the report and the brief for Word
  # previous: last-year/results.json # adds what has changed since that report

# Text, Excel, SAS or Stata files. Columns that are not named here are ignored.
data:
  # A row for each diagnosis: id, area, birth_year, diagnosis_date, stage, exit_date, status.
  # The status is alive, cancer (died of it) or other (died of another cause).
  cases: cases.csv
  # A file with names and codes of its own is described like this:
  # cases:
  #   file: extract.csv # or a list, to stack several
  #   where: {site: [C50]} # keep only these rows
  #   columns: {diagnosis_date: dg_date} # Sojourn's name: the file's
  #   # A list gives the first value that is there: {exit_date: [died, last_seen]}.
  #   # For delayed entry, name the column: {entry_date: entry_date}.
  #   missing: {size: [999]} # further values that mean missing
  #   codes: # Sojourn's value: the file's
  #     status: {alive: [0], cancer: [1], other: [2]}

  # area, region, year, age, person_years: the study's years, and a forecast up to targetYear.
  population: population.csv
  # population: {file: wide.csv, across: {age: "N*"}} # where N50, N51... hold the person-years
  # area, year, birth_year: a row for each birth cohort that an area invited in a year.
  invitations: invitations.csv
  # year, age, rate: deaths per person-year in the general population.
  lifeTable: life-table.csv
  # lifeTable: {file: by-deprivation.csv, by: [deprivation]} # further strata
  # The programme's own records, for `performance`: counts, or a row for each invitation.
  # screening: screening.csv
  # eligible: eligible.csv # the people due a screen, for coverage

study:
  ages: 40-74 # age is year of diagnosis minus year of birth
  ageGroups: [40-49, 50-59, 60-74] # screening may have a different effect in each
  years: 1987-2001 # of diagnosis
  followUpEnd: 2002-12-31
  # exactAge: true # expected death rates change at each birthday and New Year
  stages: # each group is modelled apart: its name, then its codes in the stage column
    localised: [1]
    non-localised: [2]
  unknownStage: [0]

# The policy in force. It continues from the last invitation on file until changeYear.
programme:
  ages: 50-59
  interval: 2 # years between invitations

# How the programme ran. It needs data.screening and no registry; `sojourn simulate DIR --model tumours` writes a sample.
# performance:
#   preset: breast # or bowel, cervix: the wording and the usual indicators
#   unit: centre # these three name columns of the file
#   period: year
#   by: [age]
#   counts: # those that are not a column of the same name
#     screened: tested # a column to add up
#     positive: {outcome: recalled} # or the rows that meet a condition
#   indicators:
#     participation: {acceptable: 70+, desirable: 75+}
#   source: Your programme's standards # credits those levels
#   unitReports: true # a report for each unit, with the others unnamed

# Deaths among the invited, against those expected without invitation.
# It does best with cases and population from before screening, which these files lack.
# observedEffect:
#   years: 1987-2001 # of diagnosis and death; may start before study.years
#   attendance: 0.85 # these two add the ratio among those who attend
#   selection: 1.2 # the others' death rate, relative to the uninvited

# Survival if the cancer were the only cause of death, from the life table. It needs no cause of death.
netSurvival:
  years: [1, 5, 10] # since diagnosis
  # cohorts: [1987-1993, 1994-2001] # years of diagnosis
  # periods: 1999-2001 # years of follow-up, for the most recent picture
  # by: [area] # further columns, each taken separately
  standard: icss1 # age weights; or icss2, icss3, none, {40-59: 40, 60-74: 60}

# Poisson regression: the risk of a diagnosis in each part of the programme, against the uninvited.
incidence:
  ageDegree: 4 # the highest power of age

# Survival: a share is cured, and the others die of the cancer.
# The terms are year, age, age_group, phase and invitation. More terms need more deaths.
cure:
  distribution: gamma # or weibull, lognormal, exponential, auto
  cured: [age_group, invitation] # the share cured
  mean: [year, age_group, phase] # the mean survival of the others
  shape: [] # the same for everybody
  profiles: {year: 1995, ages: [45, 55, 65]} # the patients whose prognosis is reported

# The patients' deaths from other causes, against the life table.
otherCause:
  cuts: [2, 5] # years since diagnosis at which a new period starts

# Cases under each policy, and deaths too when there is a `cure` section.
projection:
  changeYear: 2005 # the first year of the new policies
  targetYear: 2012
  trend: adaptive # allows for bends; linear and exponential assume that the trend goes on
  scenarios: # the others are compared with the first
    - {name: Current, ages: 50-59}
    - {name: Extended, ages: 50-69}
    - {name: Stopped, stop: true}
  differences: stages # in all cases, follow the changing mix of stages; or pooled

mortality:
  survivalTrend: damped # gains in survival slow by a tenth each year; or extrapolated, frozen

# Benefit, harm and cost per 1,000 people over their lives, for any ages and interval, tried or not.
# Every age group needs cases from before its invitations began.
# lifetime:
#   attendance: 0.85 # the share who have attended each round
#   policies: # by default, the scenarios
#     - {name: Wider, ages: 45-74, interval: 2}
#   search: {from: [45, 50], to: [69, 74], interval: [2, 3]} # every combination, for the frontier
#   recall: {first: 0.05, later: 0.02} # false alarms per screen
