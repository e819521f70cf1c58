(* The setting, and the sum-rank metric (sections 2.1 and 2.2).

   L is a field of finite degree m = \dim {:L} over K, and sigma is an
   automorphism of L whose fixed field is K.  Spans <<_>>, dimensions \dim and
   independence (free) are MathComp's, over K.  1%VS is K as a subspace of L.

   A word with l blocks is y : 'I_l -> nat -> L, and y i j is entry j of block
   i, both counted from 0.  Entries past the length of a block are ignored. *)
From mathcomp Require Import all_ssreflect all_algebra falgebra fieldext.
From SumRank Require Import SkewPolynomials.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

Section Rank.
Variables (K : fieldType) (V : vectType K).
Implicit Type v : nat -> V.

(* The rank of the matrix over K whose columns expand v 0, ..., v (n - 1). *)
Definition rank n v := \dim <<mkseq v n>>.

Definition independent n v := free (mkseq v n).

Lemma rank_independent n v : independent n v -> rank n v = n.
Proof. by move/eqP; rewrite size_mkseq. Qed.

Lemma span_mkseqP n v (U : {vspace V}) :
  (forall j, (j < n)%N -> v j \in U) -> (<<mkseq v n>> <= U)%VS.
Proof. by move=> vU; apply/span_subvP => x /mapP[j]; rewrite mem_iota => /vU Uv ->. Qed.

Lemma mem_span_mkseq n v j : (j < n)%N -> v j \in <<mkseq v n>>%VS.
Proof. by move=> lt_j; rewrite memv_span // map_f // mem_iota. Qed.

Lemma rank_leq n v (U : {vspace V}) :
  (forall j, (j < n)%N -> v j \in U) -> (rank n v <= \dim U)%N.
Proof. by move/span_mkseqP/dimvS. Qed.

Lemma independent_leq n n' v : (n <= n')%N -> independent n' v -> independent n v.
Proof. by move/subnKC <-; rewrite /independent /mkseq iotaD map_cat => /catl_free. Qed.
End Rank.

Section Metric.
Variables (K : fieldType) (L : fieldExtType K) (l : nat).
Implicit Types x y : 'I_l -> nat -> L.

(* Block i has length n i. *)
Definition weight (n : 'I_l -> nat) y := (\sum_i rank (n i) (y i))%N.

Definition distance n x y := weight n (fun i j => x i j - y i j).

(* Column j of a block folded as in Definition 4.1, as a vector of L^lambda. *)
Definition column lambda (block : nat -> L) j : {ffun 'I_lambda -> L} :=
  [ffun t : 'I_lambda => block (j * lambda + t)%N].

(* A folded block weighs the rank over K of its (lambda m) x eta expansion. *)
Definition folded_weight lambda eta y := (\sum_i rank eta (column lambda (y i)))%N.

Definition folded_distance lambda eta x y := folded_weight lambda eta (fun i j => x i j - y i j).
End Metric.

Section Setting.
Variables (K : fieldType) (L : fieldExtType K) (sigma : {rmorphism L -> L}).
Implicit Type E : {subfield L}.

Definition fixes_exactly_base := forall x, (sigma x == x) = (x \in 1%VS).

Definition stable E := {in E, forall x, sigma x \in E}.

Definition conjugate_in E a b := exists c, [/\ c \in E, c != 0 & b = sigma c * a / c].

(* The a i stand for distinct nonzero conjugacy classes of E.  With E = {:L}
   this is the paper's condition and the repair a i != 0.  With a smaller E it
   allows a i that become conjugate in L. *)
Definition distinct_classes E l (a : 'I_l -> L) :=
  [/\ forall i, a i \in E, forall i, a i != 0
    & forall i j, conjugate_in E (a i) (a j) -> i = j].

Lemma stable_full : stable {:L}%AS.
Proof. by move=> x _; apply: memvf. Qed.

Hypothesis sigma_fixes : fixes_exactly_base.

Lemma sigma_scalar (c : K) : sigma c%:A = c%:A.
Proof. by apply/eqP; rewrite sigma_fixes rpredZ ?mem1v. Qed.

Lemma evaluate_is_linear f a : linear (fun b => evaluate sigma f b a).
Proof. by move=> c x y; rewrite evaluateDr -mulr_algl evaluate_fixed ?sigma_scalar ?mulr_algl. Qed.

(* b |-> f(b)_a as a K-linear map. *)
Definition evaluation_map f a : 'End(L) := linfun (Linear (evaluate_is_linear f a)).

Lemma evaluation_mapE f a b : evaluation_map f a b = evaluate sigma f b a.
Proof. by rewrite lfunE. Qed.

Lemma sigma_is_linear : linear sigma.
Proof. by move=> c x y; rewrite rmorphD -mulr_algl rmorphM sigma_scalar mulr_algl. Qed.

Lemma sigma_bijective : bijective sigma.
Proof.
pose map : 'End(L) := linfun (Linear sigma_is_linear).
have ker0 : lker map == 0%VS by apply/lker0P => x y; rewrite !lfunE; apply: fmorph_inj.
exists map^-1%VF => x; first by rewrite -{2}(lker0_lfunK ker0 x) [map x]lfunE.
by rewrite -{2}(lker0_lfunVK ker0 x) [map _]lfunE.
Qed.
End Setting.
