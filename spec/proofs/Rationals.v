(* Facts on rationals, for the statements that are made in terms of epsilon. *)
From mathcomp Require Import all_ssreflect all_algebra.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory Num.Theory Order.Theory.
Local Open Scope ring_scope.

Lemma fraction_exists (x : rat) : 0 < x -> exists p, exists2 q, (0 < q)%N & x = p%:R / q%:R.
Proof.
move=> x_gt0; exists `|numq x|%N, `|denq x|%N; first by rewrite absz_gt0 denq_neq0.
by rewrite !pmulrn !gtz0_abs ?numq_gt0 ?denq_gt0 // divq_num_den.
Qed.

Lemma ceiling_exists (x : rat) : 0 < x -> exists n, x <= n%:R < x + 1.
Proof.
move=> x_gt0; have [|[|n] above least] := ex_minnP (_ : exists n, x <= n%:R).
- by exists (Num.bound x); apply/ltW/archi_boundP/ltW.
- by rewrite lt_geF in above.
exists n.+1; rewrite above mulrSr ltr_add2r ltNge; apply/negP => /least.
by rewrite ltnn.
Qed.

(* Both radii have the factor s / (s + 1). *)
Lemma radius_factor (epsilon : rat) s :
  0 < epsilon -> 1 / epsilon <= s%:R + 1 -> 1 - epsilon <= s%:R / (s%:R + 1).
Proof.
move=> positive; rewrite ler_pdivr_mulr // => large.
by rewrite ler_pdivl_mulr -?mulrSr ?ltr0n // mulrSr mulrBl mul1r ler_subl_addr ler_add2l mulrC.
Qed.
