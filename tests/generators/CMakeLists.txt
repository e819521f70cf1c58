sumrank_add_suite(generators LIBRARIES sumrank::properties)
