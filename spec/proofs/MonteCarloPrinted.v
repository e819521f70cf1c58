(* The printed size of Theorem 4.10 and the printed rate of Theorem 1.3.

   The library rounds epsilon k up.  These come from other choices of c. *)
From mathcomp Require Import all_ssreflect all_algebra falgebra fieldext finfield zify.
From SumRank Require Import Radius Evasive EvasiveSubcode RandomSets MonteCarlo.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory Num.Theory Order.Theory.

Lemma parameters_from_zeros k d c (t := degree_for k d c) : 1 <= d -> 2 * d <= c <= k ->
  [/\ 1 <= t, k <= failure_exponent k c t d & t * c.+1 <= 3 * (d + 2) * k].
Proof.
move=> d_gt0 c_range; have k_gt0 : 0 < k by lia.
have [||_] := @monte_carlo_parameters k d c k _ d_gt0; [lia | nia |].
have -> : zeros_for k c k = c by rewrite /zeros_for /ceiling -addnBA // divnMDl // divn_small; lia.
by rewrite -/t => t_gt0 exponent short; split=> //; move: (t) short d_gt0 c_range; clear; nia.
Qed.

Local Open Scope ring_scope.

(* Theorem 4.10 as printed, with c = floor(epsilon k).  Both the size and the inverse of the
   probability of failure are q^(k - c) >= q^((1 - epsilon) k), up to the constants 2 and 5. *)
Theorem monte_carlo_as_printed (F M : finFieldType) k (element : 'rV[F]_k -> M) coordinates
    (epsilon : rat) s c (q := #|F|) (t := degree_for k s c)
    (S := fun P : 'rV[M]_t.+1 => monte_carlo_set c element coordinates P) :
  cancel element coordinates -> cancel coordinates element ->
  0 < epsilon < 1 -> (1 <= s)%N -> s%:R <= epsilon * k%:R / 2 ->
  c%:R <= epsilon * k%:R < c%:R + 1 ->
  [/\ (1 - epsilon) * k%:R <= (k - c)%:R, t%:R <= (3 * (s + 2))%:R / epsilon,
      (k <= failure_exponent k c t s)%N
    & exists2 bad : {set 'rV[M]_t.+1}, (#|bad| * q ^ (k - c) <= 5 * #|{: 'rV[M]_t.+1}|)%N
      & forall P, P \notin bad -> (q ^ (k - c) < 2 * #|[set x | S P x]|)%N /\ evasive (S P) s t].
Proof.
move=> elementK coordinatesK /andP[positive below] s_gt0 small; rewrite -mulrSr => /andP[low high].
have le_c : (c <= k)%N.
  by rewrite -(ler_nat [numDomainType of rat]) (le_trans low) // ler_pimull ?ler0n ?ltW.
have le_s : (2 * s <= c)%N.
  rewrite -ltnS -(ltr_nat [numDomainType of rat]) (le_lt_trans _ high) //.
  by rewrite mulnC natrM -ler_pdivl_mulr.
have [|t_gt0 exponent short] := @parameters_from_zeros k s c s_gt0; first by rewrite le_s.
split=> //; first by rewrite natrB // mulrBl mul1r ler_sub.
  have k_gt0 : 0 < k%:R :> rat by rewrite ltr0n; move: le_s le_c s_gt0; clear; lia.
  rewrite ler_pdivl_mulr // -(ler_pmul2r k_gt0) -mulrA.
  by rewrite (le_trans (ler_wpmul2l (ler0n _ _) (ltW high))) // -!natrM ler_nat.
have [crowded [few [rare rare' evades large]]] :=
  monte_carlo_evasive elementK coordinatesK le_c t_gt0 s.
exists (crowded :|: few) => [|P]; last by rewrite inE => /norP[/evades ? /large].
apply: leq_trans (leq_mul (leq_card_setU _ _) (leqnn _)) _; rewrite mulnDl (mulSn 4) leq_add //.
apply: leq_trans rare; rewrite leq_mul // leq_exp2l ?finRing_gt1 //.
exact: leq_trans (leq_subr _ _) exponent.
Qed.

(* Theorem 1.3 with its printed rate, for epsilon = u / v, from the library's c and t for
   epsilon / 2.  There are more than |F|^dimension codewords. *)
Theorem monte_carlo_printed_rate (K M : finFieldType) (L : fieldExtType K) sigma l (a : 'I_l -> L)
    gamma lambda eta k s (element : 'rV[FinFieldExtType L]_k -> M) coordinates u v d
    (q := #|FinFieldExtType L|) (c := zeros_for k u (2 * v)) (t := degree_for k d c)
    (dimension := (k - c - 1)%N)
    (S := fun P : 'rV[M]_t.+1 => monte_carlo_set c element coordinates P) :
  decodable_folded_code sigma a gamma lambda eta k s ->
  cancel element coordinates -> cancel coordinates element ->
  (0 < u <= v)%N -> (1 <= d)%N -> (dimension_bound k (\dim {:L}) s <= d)%N ->
  (4 * d * v <= u * k)%N ->
  (1 - u%:R / v%:R) * k%:R <= dimension%:R :> rat /\
  exists2 bad : {set 'rV[M]_t.+1}, (#|bad| * q ^ (k - c) <= 5 * #|{: 'rV[M]_t.+1}|)%N
    & forall P, P \notin bad ->
      has_codewords sigma a gamma lambda eta (S P) (2 * q ^ dimension) /\
      has_short_lists sigma a gamma lambda eta s (S P) (4 * (d + 2) * v %/ u).
Proof.
case=> fixes generates classes fits s_range k_range elementK coordinatesK range d_gt0 le_d small.
have v_gt0 : (0 < v)%N by move: range; clear; lia.
have spare : (c.+1 * v <= u * k)%N.
  have := leq_trunc_div (u * k + 2 * v - 1) (2 * v).
  rewrite -/(ceiling _ _) -/(zeros_for _ _ _) -/c.
  by move: (c) small d_gt0; clear; nia.
have lt_c : (c < k)%N by move: (c) spare range; clear; nia.
split.
  rewrite /dimension -subnDA addn1 natrB // mulrBl mul1r ler_sub // mulrAC.
  by rewrite ler_pdivl_mulr ?ltr0n // -!natrM ler_nat.
have [||bad rare holds] := monte_carlo_main fixes classes generates fits s_range k_range
  elementK coordinatesK (u := u) (v := (2 * v)%N) _ d_gt0 le_d; [move: range small; clear; lia..|].
exists bad => // P /holds[[many distinct] short]; split; last first.
  by rewrite (_ : 4 * _ * v = 2 * (d + 2) * (2 * v))%N //; clear; lia.
split=> //; apply: leq_ltn_trans many.
by rewrite -/c -(subnSK lt_c) expnS /dimension -subnDA addn1 leq_mul ?finRing_gt1.
Qed.
