packages:
  - platform
  - platform/console
  - workers
  - sdk-node
  - sdk-browser
  - infra
  - test
  - examples/*

# Their prebuilt packages already hold what these scripts would compile or fetch.
ignoredBuiltDependencies:
  - esbuild
  - msgpackr-extract

overrides:
  # It only reports each installation to its makers.
  swagger-ui-dist>@scarf/scarf: "-"
