(* LRS codes (Definition 3.1): the weight bound, the minimum distance, and
   Lagrange interpolation (Lemma 2.3). *)
From mathcomp Require Import all_ssreflect all_algebra falgebra fieldext zify.
From SumRank Require Import SkewPolynomials Metric RootBound Interpolation.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

Lemma split_among_blocks l (n : 'I_l -> nat) c : (c <= \sum_i n i)%N ->
  exists2 t : 'I_l -> nat, (forall i, t i <= n i)%N & (\sum_i t i)%N = c.
Proof.
elim: c => [_|c IH lt_c]; first by exists (fun=> 0%N); rewrite ?big1.
have [t le_t sum_t] := IH (ltnW lt_c); have [i room|full] := pickP (fun i => t i < n i)%N.
  exists (fun j => (j == i) + t j)%N => [j|]; first by case: eqP => [->|_] //; apply: le_t.
  by rewrite big_split /= sum_t (bigD1 i) //= eqxx big1 // => j /negPf->.
by move: lt_c; rewrite -sum_t ltnNge leq_sum // => i _; rewrite leqNgt full.
Qed.

Section LrsCode.
Variables (K : fieldType) (L : fieldExtType K) (sigma : {rmorphism L -> L}).
Variables (E : {subfield L}) (l : nat) (n : 'I_l -> nat).
Variables (a : 'I_l -> L) (beta : 'I_l -> nat -> L).
Implicit Types f g : {poly L}.
Local Notation length := (\sum_i n i)%N.

(* Definition 3.1 with a i != 0, for a pair taken from E.  E = {:L} is the
   definition itself, and E = F_q the setting of the decoder. *)
Definition evaluation_pair :=
  [/\ stable sigma E, distinct_classes sigma E a,
      forall i j, (j < n i)%N -> beta i j \in E & forall i, independent (n i) (beta i)].

Definition lrs_encode f i j := evaluate sigma f (beta i j) (a i).

Hypotheses (sigma_fixes : fixes_exactly_base sigma) (valid_pair : evaluation_pair).

Lemma lrs_image_bound f (U : 'I_l -> {vspace L}) :
  f != 0 -> (forall i j, (j < n i)%N -> lrs_encode f i j \in U i) ->
  (length < size f + \sum_i \dim (U i))%N.
Proof.
move=> f0 fU; have [E_stable a_classes E_beta beta_free] := valid_pair.
under eq_bigr => i _ do rewrite -(rank_independent (beta_free i)).
apply: (image_bound sigma_fixes E_stable a_classes f0) => i x /mapP[j];
  rewrite mem_iota => lt_j ->; [exact: E_beta | exact: fU].
Qed.

(* After Definition 3.1: wt >= n - deg f. *)
Theorem weight_bound f : f != 0 -> (weight n (lrs_encode f) >= length - (size f).-1)%N.
Proof.
move=> f0; rewrite leq_subLR -ltnS -addSn -polySpred //.
by apply: lrs_image_bound => // i j; apply: mem_span_mkseq.
Qed.

Lemma distance_encode f g :
  distance n (lrs_encode f) (lrs_encode g) = weight n (lrs_encode (f - g)).
Proof.
by apply: eq_bigr => i _; congr (\dim <<_>>); apply: eq_mkseq => j; rewrite /lrs_encode evaluateBl.
Qed.

(* A message that vanishes on k - 1 points. *)
Lemma light_codeword k : (1 <= k <= length)%N ->
  exists f, [/\ f != 0, (size f <= k)%N & (weight n (lrs_encode f) <= length - k + 1)%N].
Proof.
move=> k_range; have [|t le_t sum_t] := @split_among_blocks l n k.-1; first by lia.
pose M (r : 'I_k) (p : position t) := iter r (operator sigma (a (tag p))) (beta (tag p) (tagged p)).
have [|z [r zr] roots] := underdetermined M; first by rewrite card_position card_ord; lia.
pose f := poly_of_coefficients z; exists f.
split; [exact: of_coefficients_neq0 zr | exact: size_of_coefficients |].
apply: (@leq_trans (\sum_i (n i - t i))); last by rewrite sumnB // sum_t; lia.
apply: leq_sum => i _; pose rest j := lrs_encode f i (t i + j).
rewrite -(size_mkseq rest (n i - t i)); apply: leq_trans (dim_span _); apply: rank_leq => j lt_j.
have [lt_jt|le_tj] := ltnP j (t i).
  by rewrite /lrs_encode evaluate_of_coefficients (roots (position_at lt_jt)) mem0v.
by rewrite -(subnKC le_tj) (@mem_span_mkseq _ _ _ rest) //; lia.
Qed.

(* After Definition 3.1: the minimum distance is n - k + 1, so encoding is injective. *)
Theorem msrd k : (1 <= k <= length)%N ->
  (forall f g, (size f <= k)%N -> (size g <= k)%N -> f != g ->
     (distance n (lrs_encode f) (lrs_encode g) >= length - k + 1)%N) /\
  (exists f g, [/\ (size f <= k)%N, (size g <= k)%N, f != g
     & distance n (lrs_encode f) (lrs_encode g) = (length - k + 1)%N]).
Proof.
move=> k_range.
have heavy f : f != 0 -> (size f <= k)%N -> (length - k + 1 <= weight n (lrs_encode f))%N.
  by move=> f0 size_f; apply: leq_trans (weight_bound f0); move: (size f) size_f; lia.
split=> [f g size_f size_g neq_fg|].
  rewrite distance_encode heavy ?subr_eq0 //.
  by apply: leq_trans (size_add _ _) _; rewrite size_opp geq_max size_f.
have [f [f0 size_f light]] := light_codeword k_range; exists f, 0.
by rewrite size_poly0 distance_encode subr0; split=> //; apply/anti_leq; rewrite light heavy.
Qed.

Lemma vanishing_everywhere f :
  (size f <= length)%N -> (forall i j, (j < n i)%N -> lrs_encode f i j = 0) -> f = 0.
Proof.
move=> size_f roots; apply: contraTeq size_f => f0; rewrite -ltnNge.
have := @lrs_image_bound f (fun=> 0%VS) f0; rewrite dimv0 big1_eq addn0.
by apply=> i j /roots->; apply: mem0v.
Qed.

(* Lemma 2.3, corrected: exactly one f of degree < n takes the values c. *)
Theorem lagrange_interpolation (c : 'I_l -> nat -> L) :
  exists! f, (size f <= length)%N /\ forall i j, (j < n i)%N -> lrs_encode f i j = c i j.
Proof.
suff [f size_f values] : exists2 f : {poly L},
    (size f <= length)%N & forall i j, (j < n i)%N -> lrs_encode f i j = c i j.
  exists f; split=> // g [size_g values_g]; apply/subr0_eq/vanishing_everywhere => [|i j lt_j].
    by apply: leq_trans (size_add _ _) _; rewrite size_opp geq_max size_f.
  by rewrite /lrs_encode evaluateBl -!/(lrs_encode _ _ _) values ?values_g ?subrr.
(* Solve g(beta) = t c for (g, t) != 0; then t != 0. *)
pose M (u : 'I_length + 'I_1) (p : position n) :=
  if u is inl r then iter r (operator sigma (a (tag p))) (beta (tag p) (tagged p))
  else - c (tag p) (tagged p).
have [|z [u zu] solves] := underdetermined M.
  by rewrite card_position card_sum !card_ord addn1.
pose g := poly_of_coefficients (fun r => z (inl r)); pose t := z (inr ord0).
have values i j : (j < n i)%N -> lrs_encode g i j = t * c i j.
  move=> lt_j; have := solves (position_at lt_j).
  by rewrite big_sumType big_ord1 /= mulrN => /subr0_eq <-; apply: evaluate_of_coefficients.
have t0 : t != 0.
  case: u zu => r; last by rewrite (ord1 r).
  move/(@of_coefficients_neq0 _ _ (fun r => z (inl r))); apply: contra_neq => t0.
  by apply: vanishing_everywhere => [|i j /values->]; rewrite ?size_of_coefficients // t0 mul0r.
exists (t^-1 *: g) => [|i j /values value]; first by rewrite size_scale ?invr_eq0 ?size_poly.
by rewrite /lrs_encode evaluateZl -/(lrs_encode _ _ _) value mulKf.
Qed.
End LrsCode.
