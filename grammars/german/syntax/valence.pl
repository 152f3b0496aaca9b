% What may fill a slot. Slots are filled in any order, which is scrambling.

picked(Item, [Item|Rest], Rest) if true.
picked(Item, [Other|Items], [Other|Rest]) if picked(Item, Items, Rest).

%% fills(+Slot, ?Sign, -Label)
fills(wants:Sign & function:Label & realisation:(as_wanted ; or_clause ; scrambled ; postposed ; distant),
      Sign, Label) if true.
fills(realisation:as_adverbial & wants:Sign & function:Function, Sign, Label) if
    adverbial_function(Sign, Own),
    last_step_replaced(Function, Own, Label).
% Wie heißt er? So sieht es aus.
fills(realisation:as_wanted & wants:(head:ending:uninflected & cont:Content) & function:Label,
      head:(adverb & meaning:manner) & (head:resumptive:plus ; operator:interrogative) & subcat:[] & cont:Content,
      Label) if true.
fills(Slot & realisation:or_clause, Clause, Label) if
    as_clause(Slot, wants:Clause & function:Label).
fills(realisation:any_predicate & function:Function & wants:cont:Content,
      Predicate & cont:Content, Label) if
    copula_predicate(Predicate),
    (   \+ Predicate = head:adjective, adverbial_function(Predicate, Own)
    ->  last_step_replaced(Function, Own, Label)
    ;   Label = Function
    ).

adverbial_function(head:pp, a_ obl) if true.
adverbial_function(head:(adverb ; ending:uninflected & source:(plain_adjective ; quantity)), a_ advmod) if true.

last_step_replaced(Path, Step, New) :-
    ( Path = First/Rest -> New = First/Others, last_step_replaced(Rest, Step, Others) ; New = Step ).

% A clause as subject is third person singular.
as_clause(realisation:or_clause & wants:(head:agr:(person:third & number:sg) & cont:index:Index),
          wants:(@clause((dass_clause ; indirect_question ; infinitive_clause)) & cont:index:Index) &
              function:(a_ csubj)) if true.
as_clause(realisation:as_wanted & wants:(Clause & head:clause) & function:Function,
          wants:Clause & function:Function) if true.

% One object may be missing from a complement clause, and be found in a higher
% Vorfeld.
at_most_a_gap([], []) if true.
at_most_a_gap([Slot & wants:head:(np ; modifier) & realisation:(as_wanted ; as_adverbial ; distant)], [Slot]) if
    \+ subject_slot(Slot).

% The slots that the first phrase of a clause may fill.
frontable macro realisation:(as_wanted ; as_adverbial ; or_clause ; any_predicate ; distant).

subject_slot(function:Function) if memberchk(Function, [nsubj, 'nsubj:pass']).

% Gapping compares the cases that a clause has realised with those of its remnants.
case_noted(Sign, Before, After) if
    ( Sign = head:agr:case:Case -> with_case(Case, Before, _, After), ! ; After = Before ).

with_case(nom, has_nom:Had & has_dat:Dat & has_acc:Acc, Had, has_nom:plus & has_dat:Dat & has_acc:Acc) if true.
with_case(acc, has_nom:Nom & has_dat:Dat & has_acc:Had, Had, has_nom:Nom & has_dat:Dat & has_acc:plus) if true.
with_case(dat, has_nom:Nom & has_dat:Had & has_acc:Acc, Had, has_nom:Nom & has_dat:plus & has_acc:Acc) if true.
with_case(gen, Cases, plus, Cases) if true.
