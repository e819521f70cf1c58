sumrank_add_suite(lists)
sumrank_add_scripts(lists "PYTHONPATH=${PROJECT_SOURCE_DIR}/tests/cli")
