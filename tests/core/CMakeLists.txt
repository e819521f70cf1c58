sumrank_add_suite(core SOURCES fixtures.cpp)
