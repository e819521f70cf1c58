(* The Dvir-Lovett subcode of an FLRS code: membership and list decoding. *)
From mathcomp Require Import all_ssreflect all_algebra falgebra fieldext.
From SumRank Require Import Radius Evasive EvasiveSubcode.
From Oracle Require Import Residues Model Skew Linear Codes Sizes Ordinary Subcodes.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.

(** * The program *)

Section Program.
Variables (F : field) (C : code) (d w : nat) (degrees : seq nat).
Local Notation k := (dimension C).
Local Notation e := (nth 0 degrees).

(* Equation i + 1 of block b.  The multiplier at position j is the element numbered j + 1. *)
Definition block_sum g (b : nat) i := sum_of F k (fun c =>
  if c %/ w != b then 0
  else mul F (power (mul F) (c %% w).+1 i.+1) (power (mul F) (nth 0 g c) (e (c %% w)))).

Definition dvir_lovett_test g :=
  all (fun b => all (fun i => is_zero F (block_sum g b i)) (iota 0 d)) (iota 0 (k %/ w)).

Definition dvir_lovett_contains := dvir_lovett_test \o twisted F C.

Definition dvir_lovett_decode := decode_among F C Some dvir_lovett_contains.

Definition valid_dvir_lovett s :=
  [&& valid_folded F C s, [&& 0 < d <= w, k %% w == 0, w < order F & size degrees == w],
      all (fun j => (0 < e j) && all (fun i => e j < e i) (iota 0 j)) (iota 0 w),
      encodable (order F - 1) d w e & dimension_bound k (period F) s <= d].
End Program.

(** * Correctness *)

Local Open Scope ring_scope.

Section Correctness.
Variables (F : field) (M : model F) (C : code) (d w : nat) (degrees : seq nat).
Local Notation element := (element M).
Local Notation sigma := (sigma M).
Local Notation k := (dimension C).
Local Notation e := (nth 0%N degrees).
Local Notation multiplier := (fun j => element j.+1).
Local Notation S := (@dvir_lovett _ k d w multiplier e).

Lemma block_sumE g b i : element (block_sum F C w degrees g b i) = syndrome w multiplier e (row_in M C g) b i.
Proof.
rewrite sum_ofE [RHS]big_mkcond; apply: eq_bigr => c _.
by case: eqP => _; rewrite ?element0 // mulE !element_power mxE.
Qed.

Theorem dvir_lovett_contains_correct : decides C (dvir_lovett_contains F C d w degrees) (in_folded_subcode sigma S).
Proof.
apply: twisted_decides => g; rewrite /dvir_lovett_test all_iota; apply: eq_forallb => b.
by rewrite all_iota; apply: eq_forallb => i; rewrite (is_zeroE M) block_sumE.
Qed.

Theorem dvir_lovett_decode_correct s limit y radius list :
  dvir_lovett_decode F C d w degrees s limit y radius = Some list ->
  is_subcode_ball C (in_folded_subcode sigma S) y radius list.
Proof. exact: decode_amongP dvir_lovett_contains_correct _. Qed.

(* The checks give every hypothesis of Theorem 4.8, and so its size and its list bound. *)
Theorem valid_dvir_lovett_correct gamma lambda eta s :
  kind C = Flrs gamma lambda eta -> valid_dvir_lovett F C d w degrees s ->
  let a := @class_in F M C in
  folded_subcode_size sigma a (element gamma) lambda eta S (order F ^ evasive_dimension k d w) /\
  folded_list_bound sigma a (element gamma) lambda eta s S (evasive_bound k w e (dimension_bound k (period F) s)).
Proof.
move=> flrs /and5P[/(valid_foldedP M flrs) code /and4P[shape divides room _]].
rewrite all_iota subn1 (order_by_period M) -(card_base M) -(dim_alphabet M) => /forallP falls.
apply: (flrs_evasive_subcode code).
have numbered i j : (i <= w)%N -> (j <= w)%N -> (element i == element j) = (i == j).
  by move=> le_i le_j; rewrite element_eq /normal !modn_small // (leq_ltn_trans _ room).
split=> [//|||j lt_j|_ i j lt_i lt_j /eqP].
- by case/andP: (folded_k code) => ->.
- split=> [j lt_j|i j /andP[lt_i lt_j]]; have /andP[// + /allP] := falls (Ordinal lt_j) => // _.
  by apply; rewrite mem_iota.
- by rewrite -(element0 M) numbered.
by rewrite numbered // => /eqP[].
Qed.
End Correctness.
