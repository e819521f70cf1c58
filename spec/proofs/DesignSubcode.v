(* The explicit LRS subcode (Theorems 3.9 and 1.1, corrected): the messages
   whose coefficient f_i lies in the space H_i of the design. *)
From mathcomp Require Import all_ssreflect all_algebra falgebra fieldext finfield zify.
From SumRank Require Import SkewPolynomials Radius Metric Interpolation LrsCode FiniteFields.
From SumRank Require Import Periodic Wronskian Design.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Section DesignSubcode.
Variables (K : finFieldType) (L : fieldExtType K) (sigma : {rmorphism L -> L}) (E : {subfield L}).
Variables (l : nat) (n : 'I_l -> nat) (a : 'I_l -> L) (beta : 'I_l -> nat -> L) (k s : nat).
Local Notation message := {ffun 'I_k -> L}.
Local Notation length := (\sum_i n i)%N.
Local Notation encode f := (lrs_encode sigma a beta (poly_of_coefficients f)).
Implicit Types (H : 'I_k -> {vspace L}) (f : message).

Definition in_design_subcode H f := forall i, f i \in H i.

(* The subcode's dimension over F_h, against that of a word. *)
Definition design_rate H : rat := (\sum_i \dim (H i))%:R / (\dim {:L} * length)%:R.

(* The subcode's messages within the printed radius of any word lie in an affine
   space of dimension at most A over F_h, so there are at most h^A. *)
Definition design_list_bound H A := forall y,
  let listed f :=
    in_design_subcode H f /\ (distance n (encode f) y)%:R <= lrs_printed_radius length k s in
  (exists2 T : {vspace message}, (\dim T <= A)%N & forall f0 f, listed f0 -> listed f ->
    f - f0 \in T) /\
  (forall list : seq message, uniq list -> {in list, forall f, listed f} ->
    (size list <= #|K| ^ A)%N).

(* The hypotheses of Lemma 3.5. *)
Record decodable_code : Prop := DecodableCode {
  code_sigma : is_frobenius sigma;
  code_pair : evaluation_pair sigma E n a beta;
  code_s : (1 <= s)%N;
  code_k : (1 <= k <= length)%N
}.

Hypothesis code : decodable_code.

Lemma message_injective f f' : (forall i j, (j < n i)%N -> encode f i j = encode f' i j) -> f = f'.
Proof.
have [frobenius pair _ /andP[_ le_k]] := code; move=> same; apply/ffunP => i.
rewrite -coef_of_coefficients -[RHS]coef_of_coefficients; congr (polyseq _)`_i; apply: subr0_eq.
apply: (vanishing_everywhere (frobenius_fixes frobenius) pair) => [|b j /same].
  by rewrite (leq_trans (size_add _ _)) // size_opp geq_max !(leq_trans (size_poly _ _) le_k).
by rewrite /lrs_encode evaluateBl => ->; rewrite subrr.
Qed.

Let solves Q f := Q 0%N + \sum_(u < s) skew_mul sigma (Q u.+1) (twist E u (poly_of_coefficients f))
  = 0.

Lemma design_candidates H A Q : is_design E H (s - 1) A -> nonzero s Q ->
  exists2 T : {vspace message}, (\dim T <= A)%N
    & empty_or_coset T (fun f => solves Q f /\ in_design_subcode H f).
Proof.
move=> design /(lrs_solutions E (code_sigma code) k)[U [W [coset period module dim_W]]].
have [T dim_T cut] := periodic_intersection H coset period.
by exists T => //; apply: leq_trans dim_T (design W module dim_W).
Qed.

Lemma design_lists H A : is_design E H (s - 1) A -> design_list_bound H A.
Proof.
move=> design y listed; have [frobenius pair s_gt0 k_range] := code.
have [Q [Q0 interpolates]] := lrs_interpolation_finite E frobenius n a beta y k s.
have [T dim_T cut] := design_candidates design Q0.
have candidate f : listed f -> solves Q f /\ in_design_subcode H f.
  case=> member close; split=> //.
  exact: (lrs_key_equation_finite frobenius pair s_gt0 k_range interpolates (size_poly _ _)).
have in_T f0 f : listed f0 -> listed f -> f - f0 \in T.
  by move=> /candidate member0 /candidate member; apply/(cut f0 member0).
split=> [|[//|f0 rest] uniq_list members]; first by exists T.
have [X [_ XT size_X]] := subspace_members T.
apply: leq_trans (leq_pexp2l (ltnW (finRing_gt1 K)) dim_T).
rewrite -size_X -(size_map (fun f => f - f0)) uniq_leq_size ?(map_inj_uniq (addIr _)) //.
by move=> _ /mapP[f in_list ->]; rewrite XT; apply: in_T; apply: members; rewrite ?mem_head.
Qed.

Variables (z : L) (m u r : nat) (gamma : subvs_of E) (seed : 'I_k -> {poly subvs_of E}).
Hypothesis basis : power_basis E z m.

(* Theorem 3.9, corrected, for any parameters that the library accepts. *)
Theorem lrs_design_subcode t (H := field_design z m u t r gamma seed)
    (A := design_bound (\dim E) m u t r k (s - 1)) :
  design_parameters m u t r gamma seed ->
  [/\ (k * \dim {:L} <= \sum_i \dim (H i) + k * design_codimension (\dim E) u t r)%N,
      forall f f', (forall i j, (j < n i)%N -> encode f i j = encode f' i j) -> f = f',
      forall Q, nonzero s Q -> exists2 T : {vspace message}, (\dim T <= A)%N
        & empty_or_coset T (fun f => solves Q f /\ in_design_subcode H f)
    & design_list_bound H A].
Proof.
case/(subspace_design basis) => _ large /(_ (s - 1)%N) design.
split=> [||Q|]; [| exact: message_injective | exact: design_candidates | exact: design_lists].
rewrite -[X in (X * _ <= _)%N]card_ord -[X in (_ + X * _)%N]card_ord -!sum_nat_const -big_split
  basis.2.
exact: leq_sum.
Qed.

(* Theorem 1.1, corrected, with the library's t for epsilon = p / q. *)
Theorem lrs_explicit_subcode p q (epsilon : rat := p%:R / q%:R) (t := design_folding p q m r)
    (H := field_design z m u t r gamma seed) :
  (p < q)%N -> (0 < u)%N -> (s - 1 <= u)%N -> (0 < r)%N -> (2 * r * u * q <= p * m)%N ->
  order_at_least gamma m -> design_points gamma t r seed ->
  (1 - 2%:R * epsilon) * (k%:R / length%:R) <= design_rate H /\
  exists2 A, design_list_bound H A & A%:R <= (2 * (m - 1) * (s - 1))%:R / epsilon.
Proof.
move=> lt_p u_gt0 le_u r_gt0 room order points; have q_gt0 : (0 < q)%N by apply: leq_ltn_trans lt_p.
have [shape codimension bound] := design_within_printed lt_p u_gt0 r_gt0 room.
have [large _ _ lists] := lrs_design_subcode (DesignParameters shape order points); split;
  last first.
  exists (design_bound (\dim E) m u t r k (s - 1)) => //.
  have p_gt0 : (0 < p)%N by move: room u_gt0 r_gt0 q_gt0; clear; case: p; nia.
  by rewrite invf_div mulrA ler_pdivl_mulr ?ltr0n // -!natrM ler_nat bound.
rewrite /design_rate natrM invfM !mulrA ler_wpmul2r ?invr_ge0 ?ler0n //.
rewrite ler_pdivl_mulr ?ltr0n ?adim_gt0 // -(mulrA (1 - _)) mulrBl mul1r.
rewrite ler_subl_addr -ler_subl_addl [_ / _ * _]mulrAC.
rewrite ler_pdivl_mulr ?ltr0n // mulrBl ler_subl_addl -!natrM -natrD ler_nat.
apply: leq_trans (leq_mul large (leqnn q)) _; rewrite mulnDl leq_add2l basis.2 /design_codimension.
by move: (leq_mul (leqnn (k * \dim E)) codimension); move: (\dim E) (_ + u)%N; clear; nia.
Qed.
End DesignSubcode.
