(** Everything that an exported file mentions. *)

From Coq Require Export BinNat.
From Bignums Require Export BigZ.
From mathcomp Require Export ssreflect ssrfun ssrbool eqtype ssrnat seq ssralg poly mxpoly ssrZ.
From Eliminant Require Export Sylvester Discriminant Arithmetic Multivariate.
From Eliminant Require Export Statement Checker Theorems.
