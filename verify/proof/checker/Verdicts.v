(** The theorem is not empty: the checker confirms an answer of each kind, and refuses some. *)

From Coq Require Import String List ZArith QArith.
From Diskcover Require Import Meaning Grammar Checker.
Import ListNotations.
Local Open Scope string_scope.
Local Open Scope Z_scope.

(** * The grammar *)

Definition denotes (word : string) (value : Q) : Prop :=
  match number word with Some found => found == value | None => False end.

Example numbers :
  denotes "-0.25" (-1 # 4) /\ denotes "+2.5E-3" (1 # 400) /\ denotes "-2/6" (-1 # 3) /\
  denotes ".5e+2" 50 /\ denotes "007." 7.
Proof. now repeat split. Qed.

Example no_numbers :
  forallb (fun word => if number word then false else true)
          [""; "-"; "."; "--1"; "1/0"; "1/-2"; "1.5/2"; "1/2/3"; "1e"; "1e1.5"; "1,5"; "1e10001"]
  = true.
Proof. reflexivity. Qed.

Example a_weight_is_missing :
  read_instance "1 1 5

0 1
2 0" = Unreadable 4 "expected `x y w`".
Proof. reflexivity. Qed.

(** * A certificate: three points and three disks, which the line y = x parts *)

Definition slanted := "3 3 5
0 1
6 7
20 21
3 3 3
1 0 2
21 20 1".

Definition whole (value : Z) : fraction := (value, 1).

Definition last_by_second (demand : Z) := if demand =? 2 then 1 else 0.

Definition certified weight selected direction order deltas misses : reading verdict :=
  check slanted (fun _ => ClaimOptimal (whole weight) selected last_by_second
                                       (whole (fst direction), whole (snd direction))
                                       (Certificate order (map whole deltas) misses)).

Definition hints (candidate : Z) : list Z := nth (Z.to_nat candidate) [[2]; [1; 2]; [1]] [].

Example confirms_the_optimum :
  certified 4 [0; 2] (1, 1) [0; 1; 2] [2; 3; 4] hints = Read (Confirmed (Optimal 4 [0; 2])).
Proof. reflexivity. Qed.

Example each_test_can_fail :
  [certified 4 [0; 3] (1, 1) [0; 1; 2] [2; 3; 4] hints;
   certified 3 [0; 2] (1, 1) [0; 1; 2] [2; 3; 3] hints;
   certified 3 [1; 2] (1, 1) [0; 1; 2] [2; 3; 3] hints;
   certified 4 [0; 2] (1, 0) [0; 1; 2] [2; 3; 4] hints;
   certified 4 [0; 2] (0, 0) [0; 1; 2] [2; 3; 4] hints;
   certified 4 [0; 2] (1, 1) [1; 0; 2] [3; 3; 4] hints;
   certified 4 [0; 2] (1, 1) [0; 1; 2] [2; 1; 4] hints;
   certified 4 [0; 2] (1, 1) [0; 1; 2] [2; 3; 3] hints;
   certified 6 [0; 2; 1] (1, 1) [0; 1; 2] [2; 5; 6] hints;
   certified 6 [0; 2; 1] (1, 1) [0; 1; 2] [2; 5; 6] (fun _ => [0; 1; 2])]
  = map (fun reason => Read (NotConfirmed reason))
        [NoSuchIndex; OtherWeight 4; NotCovered 1; NoSweep; NoSweep; NotInOrder; DeltasFall;
         BoundTooLow; DeltaTooHigh 0; DeltaTooHigh 0].
Proof. reflexivity. Qed.

(** * Solving again *)

Definition solved text weight selected (member : Z -> Z) : reading verdict :=
  check text (fun _ => ClaimOptimal (whole weight) selected member (whole 1, whole 0) SolveAgain).

(** Three halfplanes face three ways, and each holds two corners of a triangle. *)
Definition triangle_cover := "halfplanes-cover 3 3
0 0
2 0
0 2
0 1 0 1
1 0 0 2
-1 -1 -2 3".

Definition triangle_hit := "halfplanes-hit 3 3
0 0 1
2 0 2
0 2 3
0 1 0
1 0 0
-1 -1 -2".

Definition strip := "3 3 5
-1 0
0 9
1 0
0 0 1
0 9 2
0 10 3".

Example confirms_general_halfplanes_and_a_strip :
  [solved triangle_cover 3 [0; 1] last_by_second; solved triangle_hit 3 [0; 1] last_by_second;
   solved strip 3 [0; 1] (fun demand => demand mod 2)]
  = repeat (Read (Confirmed (Optimal 3 [0; 1]))) 3.
Proof. reflexivity. Qed.

Example refuses_heavier_ones :
  [solved triangle_cover 4 [0; 2] last_by_second; solved triangle_hit 4 [0; 2] last_by_second;
   solved strip 4 [0; 2] (fun demand => demand mod 2)]
  = repeat (Read (NotConfirmed (OtherOptimum (Some 3%Q)))) 3.
Proof. reflexivity. Qed.

(** * Infeasibility *)

Definition too_far := "2 1 5
3 4
4 4
0 0 1".

Example confirms_only_a_demand_that_nothing_reaches :
  map (fun uncovered => check too_far (fun _ => ClaimInfeasible uncovered)) [[1]; [1; 0]; []]
  = map Read [Confirmed (Infeasible [1]); NotConfirmed (IsReached 0); NotConfirmed NoWitness].
Proof. reflexivity. Qed.
