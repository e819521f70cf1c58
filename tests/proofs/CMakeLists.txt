sumrank_add_suite(proofs)
