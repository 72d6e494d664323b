version: "2"

run:
  allow-parallel-runners: true

linters:
  default: standard
  enable:
    - asciicheck
    - bidichk
    - copyloopvar
    - durationcheck
    - errorlint
    - gochecknoinits # start-up time is a headline figure
    - gocritic
    - intrange
    - makezero
    - misspell
    - modernize
    - nilerr
    - nolintlint
    - predeclared
    - reassign
    - revive
    - thelper
    - unconvert
    - unparam
    - usestdlibvars
    - usetesting
    - wastedassign
  settings:
    errcheck:
      # Messages for people: there is nowhere left to report a failure to print one.
      exclude-functions: [fmt.Fprint, fmt.Fprintf, fmt.Fprintln]
    nolintlint:
      require-explanation: true
      require-specific: true
  exclusions:
    paths: [^gen/]
    rules:
      - path: _test\.go # suggestions are tested with misspelt names
        linters: [misspell]

formatters:
  enable: [gofmt]
  exclusions:
    paths: [^gen/]

issues:
  max-issues-per-linter: 0
  max-same-issues: 0
