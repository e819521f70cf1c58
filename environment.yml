# All that builds the command, from conda-forge. With it active, ./run needs no apt; `./run conda` checks that.
name: sumrank
channels:
  - conda-forge
  - nodefaults
dependencies:
  - cxx-compiler
  - cmake >=3.25
  - ninja
  - libflint >=2.9
  - ntl
  - gmp
  - libboost-devel >=1.74
  - nlohmann_json >=3.9
  - python >=3.9
