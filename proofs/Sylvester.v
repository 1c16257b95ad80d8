(** The resultant at formal degrees, its laws, and its relation to MathComp's. *)

From mathcomp Require Import all_ssreflect ssralg poly matrix mxpoly zify.
From Eliminant Require Import Determinant.

Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

Section Definitions.
Variables (A : ringType) (m n : nat) (f g : {poly A}).

(** The rows are x^(n-1) f, ..., f, then x^(m-1) g, ..., g. *)
Definition sylvester_row i :=
  if (i < n)%N then 'X^(n - i.+1) * f else 'X^(n + m - i.+1) * g.

(** The columns hold falling powers of x. *)
Definition sylvester i j := (sylvester_row i)`_(n + m - j.+1).

(** The resultant of [f] and [g] as forms of degrees [m] and [n]. *)
Definition Res := detn (n + m) sylvester.

End Definitions.

(** [fits m f]: the degree of [f] is at most [m]. *)
Notation fits m f := (size (polyseq f) <= m.+1)%N.

Section Laws.
Variable A : comRingType.
Implicit Types f g q r u v : {poly A}.

Lemma Res_swap m n f g : Res m n f g = (-1) ^+ (m * n) * Res n m g f.
Proof.
have -> : (-1) ^+ (m * n) = (-1) ^+ ((m + n).-1 * m) :> A.
  rewrite -signr_odd -[RHS]signr_odd; case: m => [|m]; first by rewrite muln0.
  by rewrite !oddM addSn /= oddD; case: (odd m); case: (odd n).
rewrite -detn_rotate /Res addnC; apply: eq_detn => i j iN _.
rewrite /sylvester /sylvester_row (addnC n m); case: (ltnP i n) => ni.
  rewrite modn_small ?ifF; [congr (('X^_ * _)`_ _)| |]; lia.
have -> : (i + m = i - n + (m + n))%N by lia.
rewrite modnDr modn_small ?ifT; [congr (('X^_ * _)`_ _)| |]; lia.
Qed.

Lemma Res_constant m f g : fits 0 g -> Res m 0 f g = g`_0 ^+ m.
Proof.
move/size1_polyC => {1}->; rewrite -(det_scalar m); congr (\det _).
apply/matrixP => i j; rewrite !mxE /sylvester /sylvester_row /= coefMC coefXn.
rewrite mulr_natl -val_eqE /=; congr (_ *+ nat_of_bool _).
by move: (ltn_ord i) (ltn_ord j); move: (i : nat) (j : nat) => a b; lia.
Qed.

Lemma Res_scale m n a b f g :
  Res m n (a *: f) (b *: g) = a ^+ n * b ^+ m * Res m n f g.
Proof.
pose c i := if (i < n)%N then a else b.
have -> : a ^+ n * b ^+ m = \prod_(i < n + m) c i.
  rewrite big_split_ord /= -{1}(card_ord n) -{1}(card_ord m) -!prodr_const.
  by congr (_ * _); apply: eq_bigr => i _; rewrite /c ?ltn_ord // ltnNge leq_addr.
rewrite -detn_scale_rows; apply: eq_detn => i j _ _.
by rewrite /sylvester /sylvester_row /c; case: ifP; rewrite -scalerAr coefZ.
Qed.

Lemma coef_shift_high k m f j : fits m f -> (k + m < j)%N -> ('X^k * f)`_j = 0.
Proof.
move=> /leq_sizeP high kj; rewrite coefXnM high ?if_same //; lia.
Qed.

Lemma coef_shift k m f j : (j = k + m)%N -> ('X^k * f)`_j = f`_m.
Proof. by move=> ->; rewrite coefXnM ltnNge leq_addr addKn. Qed.

(** A formal degree that is too high costs a power of the other leading coefficient. *)
Lemma Res_drop m n k f g : fits m f -> fits n g ->
  Res m (k + n) f g = f`_m ^+ k * Res m n f g.
Proof.
move=> fm gn; elim: k => [|k IH]; first by rewrite mul1r.
rewrite exprS -mulrA -IH /Res !addSn detn_first_column => [|i iN].
  by congr (_ * _); apply: coef_shift; lia.
rewrite /sylvester /sylvester_row; case: ifP => ik.
  by apply: coef_shift_high fm _; lia.
by apply: coef_shift_high gn _; lia.
Qed.

(** The coefficients of [u] and [v], in the order of the rows that they multiply. *)
Definition cofactor_vector m n u v i :=
  if (i < n)%N then u`_(n - i.+1) else v`_(n + m - i.+1).

Lemma falling_sum n u : (size u <= n)%N ->
  \sum_(i < n) u`_(n - i.+1) *: 'X^(n - i.+1) = u.
Proof.
move=> /leq_sizeP high; rewrite (reindex_inj rev_ord_inj) /=.
under eq_bigr => i _ do rewrite subnSK // subKn 1?ltnW //.
by rewrite -poly_def; apply/polyP => i; rewrite coef_poly; case: ltnP => // /high.
Qed.

Lemma sylvester_combination m n f g u v j :
  (size u <= n)%N -> (size v <= m)%N ->
  \sum_(i < n + m) cofactor_vector m n u v i * sylvester m n f g i j
  = (u * f + v * g)`_(n + m - j.+1).
Proof.
move=> /falling_sum {2}<- /falling_sum {2}<-.
rewrite big_split_ord coefD !mulr_suml !coef_sum /=.
congr (_ + _); apply: eq_bigr => i _;
  rewrite -scalerAl coefZ /cofactor_vector /sylvester /sylvester_row ?ltn_ord //.
by rewrite ltnNge leq_addr /= -addnS subnDl.
Qed.

Lemma Res_add_multiple m n f g q : (size q + m <= n.+1)%N ->
  Res m n f (g + q * f) = Res m n f g.
Proof.
move=> qn; pose u i := if (n <= i < n + m)%N then 'X^(n + m - i.+1) * q else 0.
have un i : (size (u i) <= n)%N.
  rewrite /u; case: ifP => ni; last by rewrite size_poly0.
  apply: leq_trans (size_mul_leq _ _) _; rewrite size_polyXn.
  by move: (size q) qn => s; lia.
rewrite /Res -[RHS](@detn_add_rows _ _ (fun i => cofactor_vector m n (u i) 0)).
  apply: eq_detn => i j iN _; rewrite sylvester_combination ?size_poly0 //.
  rewrite -coefD /sylvester /sylvester_row /u iN andbT mul0r addr0.
  by case: ltnP => _; rewrite ?mul0r ?addr0 // mulrDr mulrA.
move=> i k ik; rewrite /cofactor_vector /u coef0; case: ifP => // kn.
by rewrite ifF ?coef0 //; lia.
Qed.

(** One step of Euclid's algorithm: a f = q g + b r, with r of formal degree k. *)
Theorem Res_euclid m n k a b f g q r :
  a *: f = q * g + b *: r -> (size q + n <= m.+1)%N ->
  fits n g -> fits k r -> (k <= m)%N ->
  a ^+ n * Res m n f g = (-1) ^+ (m * n) * (g`_n ^+ (m - k) * (b ^+ n * Res n k g r)).
Proof.
move=> division qm gn rk km.
have := Res_scale m n a 1 f g; rewrite expr1n mulr1 scale1r => <-.
rewrite Res_swap division addrC Res_add_multiple //; congr (_ * _).
rewrite -{1}[g]scale1r Res_scale expr1n mul1r mulrCA; congr (_ * _).
by rewrite -Res_drop // subnK.
Qed.

Lemma sylvester_morphism (B : comRingType) (phi : {rmorphism A -> B}) m n f g i j :
  phi (sylvester m n f g i j) = sylvester m n (map_poly phi f) (map_poly phi g) i j.
Proof.
rewrite /sylvester /sylvester_row -coef_map.
by case: ifP; rewrite rmorphM /= map_polyXn.
Qed.

(** Reduction modulo N and evaluation of parameters commute with the resultant,
    whatever leading coefficients vanish. *)
Theorem Res_morphism (B : comRingType) (phi : {rmorphism A -> B}) m n f g :
  phi (Res m n f g) = Res m n (map_poly phi f) (map_poly phi g).
Proof.
by rewrite detn_morphism; apply: eq_detn => i j _ _; apply: sylvester_morphism.
Qed.

(** At the true degrees, MathComp's resultant is (-1)^(mn) times ours. *)
Theorem Res_mathcomp m n f g : (size f).-1 = m -> (size g).-1 = n ->
  resultant f g = (-1) ^+ (m * n) * Res m n f g.
Proof.
move=> fm gn; rewrite mulnC -Res_swap /Res -detn_reverse addnC.
pose S i j := (if (i < n)%N then 'X^i * f else 'X^(i - n) * g)`_j.
transitivity (detn (n + m) S).
  rewrite /S -fm -gn; congr (\det _); apply/matrixP => i j.
  rewrite Sylvester_mxE mxE; case: splitP => k ->;
    by rewrite ?addKn coefXnM ltnNge if_neg mulrb.
apply: eq_detn => i j iN jN; rewrite /S /sylvester /sylvester_row.
by case: ifP => ni; [rewrite ifF|rewrite ifT]; try congr (('X^_ * _)`_ _); lia.
Qed.

End Laws.
