sumrank_add_scripts(manual "PYTHONPATH=${PROJECT_SOURCE_DIR}/tests/install")
