all: Makefile.coq
	$(MAKE) -f Makefile.coq

# The mathematics may rest on no axiom, and the checkers only on Coq's machine integers.
# Each assumption starts a line with its name; its type may run on over indented lines.
assumptions: all
	coqc -Q . Eliminant -w none Assumptions.v > assumptions.log
	test "$$(head -n 2 assumptions.log | xargs)" = "Closed under the global context Axioms:"
	! tail -n +3 assumptions.log | grep -Ev '^( |PrimInt63\.|Uint63\.)'
	! grep -nwE 'Admitted|admit|Axioms?|Parameters?|Conjectures?' *.v

Makefile.coq: _CoqProject
	coq_makefile -f _CoqProject -o $@

clean:
	rm -f *.vo *.vok *.vos *.glob .*.aux .*.cache .Makefile.coq.d Makefile.coq* assumptions.log

.PHONY: all assumptions clean
