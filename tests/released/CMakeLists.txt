sumrank_add_scripts(released "PYTHONPATH=${PROJECT_SOURCE_DIR}/tests/cli")
