sumrank_add_scripts(python "PYTHONPATH=${PROJECT_SOURCE_DIR}/cli/python")
