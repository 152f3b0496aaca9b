% The passives. The auxiliary promotes an object of the verb that it governs.

passivisable(Form, Agent, Slots) macro
    head:(vform:Form & voice:has_passive & subj:[wants:cont:index:Agent]) & subcat:Slots.

% Der Roman wird gelesen. Ihm wird geholfen.
embedding(werden_passive, _, @passivisable(participle, Agent, Slots),
          Subject, Attracted, a_ inverse('aux:pass'), Cost) if
    (   promoted(acc, Slots, Promoted, Rest)
    ->  Subject = [Promoted], Cost = 0
    ;   Subject = [], Rest = Slots, Cost = 3
    ),
    with_optional_agent(Agent, Rest, Attracted).

% Die Tür ist geöffnet.
embedding(stative_passive, _, @passivisable(participle, _, Slots) & head:perfect:with_haben,
          [Subject], Rest, a_ inverse('aux:pass'), 2) if
    promoted(acc, Slots, Subject, Rest).

% Die Tür ist zu öffnen.
embedding(modal_passive, _, @passivisable(zu_infinitive, _, Slots),
          Subject, Rest, a_ inverse(aux), Cost) if
    (   promoted(acc, Slots, Promoted, Rest)
    ->  Subject = [Promoted], Cost = 2
    ;   Slots = [_|_], Subject = [], Rest = Slots, Cost = 4
    ).

% Er bekommt den Roman geschenkt.
embedding(dative_passive, _, @passivisable(participle, Agent, Slots),
          [Subject], Attracted, a_ inverse('aux:pass'), 2) if
    promoted(dat, Slots, Subject, Rest),
    with_optional_agent(Agent, Rest, Attracted).

promoted(Case, Slots, @subject(Person, Number, Index, 'nsubj:pass') & realisation:as_wanted, Rest) if
    picked(wants:(@np(Case) & head:(sort:referential & agr:(person:Person & number:Number)) &
                  cont:index:Index) & function:Function & realisation:as_wanted,
           Slots, Rest),
    memberchk(Function, [obj, 'obl:arg', xcomp/obj]), !.

% Der Wagen wurde zu reparieren versucht: the promoted object is the infinitive's, so
% the construction must be coherent.
remote_passive(a_ inverse('aux:pass'), subcat:Slots) if
    once(picked(wants: @np(acc) & function:Function, Slots, _)),
    Function == xcomp/obj.

with_optional_agent(_, Slots, Slots) if true.
with_optional_agent(Agent, Slots, [@slot(@pp(von, dat) & cont:inner:Agent, 'obl:agent')|Slots]) if true.
