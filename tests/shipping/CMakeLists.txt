sumrank_add_scripts(shipping "PYTHONPATH=${PROJECT_SOURCE_DIR}/tests/cli")
