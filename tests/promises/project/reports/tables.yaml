# The data are simulated.
models: [weibull]
intervals: profile
resamples: 0
datasets:
  - id: export
    file: ../data/export.txt
    encoding: windows-1250
    delimiter: semicolon
    decimal: comma
    headerRow: 2
    columns: { time: Alter, status: Ergebnis, count: Anzahl, mode: Ursache, entry: Beginn }
    ignoreColumns: [Preis]
    failureCodes: [1]
    suspensionCodes: [2]
  - id: workbook
    file: ../data/workbook.xlsx
    sheet: Bench
    ignoreColumns: [RH]
  - id: inspections
    data: [{ a: 0, b: 10 }, { a: 10, b: 20 }, { a: 10, b: 20 }, { a: 20, b: 30 }, { a: 30, b: 40 }, { a: 40, b: null }]
    columns: { lower: a, upper: b }
  - id: lists
    data: { broke: [0, 30, 45, 70, 90], held: [100, 100] }
    columns: { failures: broke, suspensions: held }
    deadOnArrival: exclude
  - id: dates
    unit: days
    data: |
      a,b,c
      01/02/2023,03/04/2023,
      01/02/2023,05/09/2023,
      01/03/2023,07/11/2023,
      01/03/2023,,01/10/2023
      01/04/2023,,
    columns: { inService: a, failedOn: b, removedOn: c }
    dateOrder: day-first
    asOf: "2024-01-01"
  - id: no-failures
    data: [500+, 500+, 500+]
