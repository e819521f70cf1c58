sumrank_add_scripts(cli)
