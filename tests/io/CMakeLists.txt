sumrank_add_suite(io SOURCES samples.cpp)
