sumrank_add_suite(core SOURCES ../support/rapidcheck.cpp LIBRARIES sumrank::properties)
