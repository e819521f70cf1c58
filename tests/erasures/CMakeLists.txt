sumrank_add_suite(erasures)
sumrank_add_scripts(erasures "PYTHONPATH=${PROJECT_SOURCE_DIR}/tests/cli")
