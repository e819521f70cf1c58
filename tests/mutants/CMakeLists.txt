add_library(sumrank_mutants STATIC
    mutants.cpp algebra_mutants.cpp decoder_mutants.cpp validation_mutants.cpp other_choices.cpp)
sumrank_configure_target(sumrank_mutants)
target_link_libraries(sumrank_mutants PUBLIC sumrank_properties)

add_executable(serve_mutant serve_mutant.cpp)
sumrank_configure_target(serve_mutant)
target_link_libraries(serve_mutant PRIVATE sumrank_mutants)

sumrank_add_suite(mutants LIBRARIES sumrank_mutants)
