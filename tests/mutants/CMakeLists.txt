add_library(sumrank_mutants STATIC
    mutants.cpp algebra_mutants.cpp decoder_mutants.cpp deployed_mutants.cpp validation_mutants.cpp other_choices.cpp
    predicates.cpp predicate_mutants.cpp)
sumrank_configure_target(sumrank_mutants)
target_link_libraries(sumrank_mutants PUBLIC sumrank_properties)

foreach(program IN ITEMS serve_mutant kill_rate)
    add_executable(${program} ${program}.cpp)
    sumrank_configure_target(${program})
    target_link_libraries(${program} PRIVATE sumrank_mutants)
endforeach()

sumrank_add_suite(mutants LIBRARIES sumrank_mutants)
