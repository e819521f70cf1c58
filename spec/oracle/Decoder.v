(* The list decoder of both families: interpolation, the key equations, pruning and the filter. *)
From mathcomp Require Import all_ssreflect all_algebra falgebra fieldext zify.
From SumRank Require Import SkewPolynomials Radius Metric Interpolation LrsDecoding FlrsDecoding.
From Oracle Require Import Residues Model Skew Linear Rank Search Codes.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.

(** * The program *)

(* Q(point, entries)_class = 0 *)
Record condition := Condition { at_class : nat; at_point : nat; at_entries : seq nat }.

Section Program.
Variables (F : field) (C : code) (s : nat).
Implicit Types y Q : seq (seq nat).
Local Notation k := (dimension C).
Local Notation n := (code_length C).

Definition degree_bound :=
  if kind C is Flrs _ lambda _ then flrs_degree n k lambda s else lrs_degree n k s.

Definition largest_radius :=
  if kind C is Flrs _ lambda _ then flrs_radius n k lambda s else lrs_guaranteed_radius n k s.

Definition unique_radius := (n - (k + folding C - 1) %/ folding C) %/ 2.

Definition valid_decoder :=
  [&& valid_code F C, 0 < s &
    if kind C is Flrs _ lambda _ then [&& s <= lambda, k <= n * windows lambda s & independent_points F C 0]
    else s * subfield F C <= period F].

Definition conditions y :=
  let u := subfield F C in
  flatten (each_block C (fun i =>
    let b := points F C i in
    let entry := nth 0 (nth [::] y i) in
    let at_position j := Condition (class C i) (nth 0 b j) in
    if kind C is Flrs _ lambda eta then
      [seq at_position (c * lambda + j) (mkseq (fun t => entry (c * lambda + j + t)) s)
        | c <- iota 0 eta, j <- iota 0 (windows lambda s)]
    else mkseq (fun j => at_position j (traject (sigma_power F u) (entry j) s)) (size b))).

Definition value_at Q c :=
  foldr (fun t => add F (value F (nth [::] Q t.+1) (nth 0 (at_entries c) t) (at_class c)))
    (value F (nth [::] Q 0) (at_point c) (at_class c)) (iota 0 s).

(* (Q_0, ..., Q_s) from the list of all their coefficients. *)
Definition cut_up D (v : seq nat) :=
  take (D + k) v :: mkseq (fun t => take (D + 1) (drop (D + k + t * (D + 1)) v)) s.

(* Elimination proposes a basis of the valid Q, and each is checked. *)
Definition interpolate y :=
  let D := degree_bound in
  let all_conditions := conditions y in
  let values Q := map (value_at Q) all_conditions in
  if guess_zeros F (fun v => values (cut_up D v)) (unknowns D k s) isn't Some (_, basis) then [::] else
  [seq Q <- map (cut_up D) (rev basis) | all_zero F (values Q) && ~~ all (all_zero F) Q].

Definition key_polynomial u Q f :=
  let twist t := if kind C is Flrs gamma _ _ then product F f [:: power (mul F) gamma t]
    else map (sigma_power F (t * u)) f in
  foldr (fun t => plus F (product F (nth [::] Q t.+1) (twist t))) (nth [::] Q 0) (iota 0 s).

(* The messages that solve the key equation of every Q in the list. *)
Definition solve Qs :=
  let u := subfield F C in
  foldr (fun Q => obind (restrict F (key_polynomial u Q))) (Some (whole F k)) Qs.

Definition can_decode radius := valid_decoder && (radius <= largest_radius).

Definition candidates y := solve (interpolate y).

(* None if the request is invalid, or needs more than limit points and branches. *)
Definition decode limit y radius :=
  if ~~ can_decode radius then None else
  let received := blocks F C y in
  omap (keep_near F (folding C) k radius received)
    (search F (folding C) radius received limit limit (seq_of_opt (candidates y))).
End Program.

(** * What the theorems of spec/proofs call these *)

Local Open Scope ring_scope.

Section Correctness.
Variables (F : field) (M : model F) (C : code) (s : nat).
Local Notation L := (alphabet M).
Local Notation element := (element M).
Local Notation sigma := (sigma M).
Local Notation poly := (poly_in M).
Local Notation k := (dimension C).
Local Notation a := (@class_in F M C).
Local Notation word := (@word_in F M C).
(* x |-> x^q *)
Local Notation tau := [rmorphism of iterate sigma (subfield F C)].
Implicit Types (f : {poly L}) (y Q : seq (seq nat)).

Definition polys_in Q t := poly (nth [::] Q t).

Definition interpolates Q y :=
  match kind C with
  | Lrs _ beta => lrs_interpolates sigma tau (@lengths C) a (word beta) k s (polys_in Q) (word y)
  | Flrs gamma lambda eta => flrs_interpolates sigma a (element gamma) lambda eta k s (polys_in Q) (word y)
  end.

Definition key_polynomial_in Q f :=
  if kind C is Flrs gamma _ _ then flrs_key_polynomial sigma (element gamma) s (polys_in Q) f
  else lrs_key_polynomial sigma tau s (polys_in Q) f.

(** * Correctness *)

Lemma fold_sum (V : zmodType) T (meaning : T -> V) (next : nat -> T -> T) start (term : nat -> V) :
  (forall t x, meaning (next t x) = term t + meaning x) ->
  meaning (foldr next start (iota 0 s)) = meaning start + \sum_(t < s) term t.
Proof.
move=> nextE; rewrite -(big_mkord xpredT) /index_iota subn0.
by elim: (iota 0 s) => [|t ts IH]; rewrite ?big_nil ?addr0 // big_cons nextE IH addrCA.
Qed.

Lemma value_atP Q c (entries : nat -> L) :
  (forall t, (t < s)%N -> element (nth 0%N (at_entries c) t) = entries t) -> is_zero F (value_at F s Q c) ->
  evaluate_multivariate sigma s (polys_in Q) (element (at_point c)) entries (element (at_class c)) = 0.
Proof.
move=> entriesE; rewrite (is_zeroE M) => /eqP<-.
rewrite /value_at (fold_sum _ (fun t => addE M _)) value_correct; congr (_ + _).
by apply: eq_bigr => t _; rewrite value_correct entriesE.
Qed.

Lemma flrs_length gamma lambda eta : kind C = Flrs gamma lambda eta -> code_length C = (size (classes C) * eta)%N.
Proof. by move=> flrs; rewrite /code_length sum_blocks /block_length flrs sum_nat_const card_ord. Qed.

Theorem interpolate_correct y Q : valid_decoder F C s -> Q \in interpolate F C s y ->
  nonzero s (polys_in Q) /\ interpolates Q y.
Proof.
case/and3P => _ s_gt0 s_range; rewrite /interpolate; case: guess_zeros => // -[_ basis].
rewrite mem_filter => /andP[/andP[vanishes Q0] /mapP[v _ QE]]; split.
  move: Q0; rewrite -has_predC => /(has_nthP [::])[t]; rewrite /= (all_zeroE M) {1}QE /= size_mkseq.
  by exists t.
have degrees : within_degrees (degree_bound C s) k s (polys_in Q).
  by split=> [|t lt_t]; apply: leq_trans (size_in _ _) _; rewrite QE /= ?nth_mkseq // size_take;
    case: ltnP.
have all_flatten T (P : pred T) ss : all P (flatten ss) = all (all P) ss.
  by elim: ss => //= x ss <-; rewrite all_cat.
have in_iota (P : pred nat) n j : (j < n)%N -> all P (iota 0 n) -> P j.
  by move=> lt_j /allP; apply; rewrite mem_iota.
move: vanishes degrees s_range; rewrite /all_zero all_map all_flatten all_map => vanishes.
have {vanishes} := fun i : 'I_ _ => in_iota _ _ _ (ltn_ord i) vanishes.
rewrite /interpolates /degree_bound /points /=; case family: (kind C) => [u beta|gamma lambda eta] vanishes.
  rewrite /code_length sum_blocks; split=> // i j; rewrite /lengths /block_length family => lt_j.
  have := vanishes i; rewrite all_map => /(in_iota _ _ _ lt_j)/value_atP; apply=> t lt_t /=.
  rewrite (set_nth_default (nth 0%N (nth [::] y i) j)) ?size_traject // nth_traject //.
  by elim: t {lt_t} => //= t IH; rewrite sigma_powerE IH.
rewrite (flrs_length family) => degrees /and3P[le_s _ _]; split=> // i c j lt_c le_j.
have lt_j : (j < windows lambda s)%N by rewrite /windows addn1.
have := vanishes i; rewrite all_flatten all_map => /(in_iota _ _ _ lt_c).
rewrite /= all_map => /(in_iota _ _ _ lt_j)/value_atP; rewrite /= nth_powers.
  by apply=> t lt_t; rewrite nth_mkseq.
apply: leq_trans (leq_mul lt_c (leqnn _)); rewrite mulSnr ltn_add2l.
by move: s_gt0 le_s le_j; clear; lia.
Qed.

Lemma key_polynomialE Q v : poly (key_polynomial F C s (subfield F C) Q v) = key_polynomial_in Q (poly v).
Proof.
rewrite /key_polynomial (fold_sum _ (fun t => plusE M _)) /key_polynomial_in.
case: kind => [u beta|gamma lambda eta]; congr (_ + _); apply: eq_bigr => t _; rewrite !product_correct.
  congr skew_mul; apply: poly_map => x; rewrite sigma_powerE /= /iterate; exact: iterM.
by rewrite poly_cons poly_nil mul0r add0r element_power.
Qed.

Lemma key_polynomial_affine Q : affine (key_polynomial_in Q).
Proof.
suff linear_part (g : nat -> {poly L} -> {poly L}) : (forall t, {morph g t : f f' / f + f'}) ->
    affine (fun f => substitute sigma s (polys_in Q) (g^~ f)).
  rewrite /key_polynomial_in; case: kind => [u beta|gamma lambda eta].
    by apply: (linear_part (fun t => map_poly (iterate tau t))) => t f f'; rewrite rmorphD.
  by apply: (linear_part (fun t f => skew_mul sigma f (element gamma ^+ t)%:P)) => t f f'; apply: skew_mulDl.
move=> gD; pose A f := \sum_(t < s) skew_mul sigma (polys_in Q t.+1) (g t f).
have AD : {morph A : f f' / f + f'}.
  by move=> f f'; rewrite -big_split; apply: eq_bigr => t _; rewrite gD skew_mulDr.
have difference f : polys_in Q 0 + A f - (polys_in Q 0 + A 0) = A f.
  by rewrite -{1}[f]add0r AD addrA addrC addKr.
by move=> f f'; rewrite /substitute -!/(A _) !difference -{2}(subrK f' f) (AD (f - f')) addrK.
Qed.

Lemma solve_complete Qs f :
  (size f <= k)%N -> {in Qs, forall Q, key_polynomial_in Q f = 0} -> member (solve F C s Qs) f.
Proof.
move=> /member_whole in_whole; elim: Qs => // Q Qs IH solves.
have := IH (sub_in1 (@mem_behead _ (Q :: Qs)) solves); rewrite [solve _ _ _ (_ :: _)]/= -/(solve F C s Qs).
case: solve => // S in_S.
exact: (restrict_complete (key_polynomial_affine Q) (key_polynomialE Q) in_S (solves _ (mem_head _ _))).
Qed.

Theorem solve_correct Q f : (size f <= k)%N -> member (solve F C s [:: Q]) f <-> key_polynomial_in Q f = 0.
Proof.
move=> small; split; first exact: (restrict_sound (key_polynomial_affine Q) (key_polynomialE Q)).
by move=> solves; apply: solve_complete => // Q' /[!inE] /eqP->.
Qed.

Theorem candidates_correct y radius f : can_decode F C s radius -> (size f <= k)%N ->
  (distance_in (@codeword F M C f) (word y) <= radius)%N -> member (candidates F C s y) f.
Proof.
case/andP => valid within small /leq_trans/(_ within) near.
apply: solve_complete => // Q /(interpolate_correct valid)[_]; have fixes := @sigma_fixes F M.
case/and3P: valid near => code_valid s_gt0; have /and3P[_ _] := code_valid.
rewrite /interpolates /key_polynomial_in /distance_in /codeword /largest_radius /folding.
case family: (kind C) => [u beta|gamma lambda eta].
  rewrite muln1 /code_length sum_blocks => k_range _ near interpolates.
  have pair := valid_lrs_pair M family code_valid.
  have tau_fixes : {in subfield_in M (subfield F C), forall x, tau x = x} by move=> x /[!mem_subfield] /eqP.
  exact: (@lrs_key_equation_extended _ _ _ tau _ _ _ _ _ _ _ fixes tau_fixes pair s_gt0 k_range _ _ _ interpolates).
rewrite (flrs_length family) => /andP[k_gt0 _] /and3P[le_s le_k free] near interpolates.
have s_range : (0 < s <= lambda)%N by rewrite s_gt0.
have k_range : (0 < k <= size (classes C) * eta * windows lambda s)%N by rewrite k_gt0.
apply: (flrs_key_equation fixes (valid_flrs_classes M family code_valid) _ s_range k_range interpolates small).
  have := @independent_pointsP F M C 0 (fun j => element gamma ^+ j).
  by rewrite /points family size_traject; apply=> // j; apply: nth_powers.
by rewrite -flrs_radiusP.
Qed.

Theorem decode_correct limit y radius list : decode F C s limit y radius = Some list -> is_ball M C y radius list.
Proof.
rewrite /decode; case: ifPn => // /negPn decodable; case found: search => [points|] // [<-].
apply: keep_near_is_ball => f small near; have := candidates_correct decodable small near.
case: candidates found => // S found in_S; apply: search_complete found (mem_head _ _) in_S _.
by rewrite gap_in_blocks.
Qed.
End Correctness.
