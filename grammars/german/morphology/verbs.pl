% The conjugation of verbs. A particle is no part of it: anfangen is an plus
% the forms of fangen. A verb with an inseparable prefix follows its base.

%% verb_form(+Infinitive, +Marks, ?Slot, ?Form)
%  Slot is a VerbForm of analysis.pl, present_participle or gerundive. The
%  zu_infinitive and the gerundive are what follows a particle: zufangen.
verb_form(Infinitive, Marks, Slot, Form) :-
    principal_parts(Infinitive, Marks, Prefix, Parts),
    (   Slot = participle,
        Parts = parts(_, _, _, _, _, Participle),
        ( takes_ge(Infinitive, Marks) -> Front = ge ; Front = Prefix ),
        atom_concat(Front, Participle, Form)
    ;   infinitive_form(Slot, Infinitive, Form)
    ;   nonvar(Form), atom_concat(Prefix, Bare, Form), finite_form(Parts, Slot, Bare)
    ;   var(Form), finite_form(Parts, Slot, Bare), atom_concat(Prefix, Bare, Form)
    ).

conjugation_mark(weak). conjugation_mark(ge). conjugation_mark(no_ge).

infinitive_form(infinitive, Infinitive, Infinitive).
infinitive_form(zu_infinitive, Infinitive, Form) :- atom_concat(zu, Infinitive, Form).
infinitive_form(present_participle, Infinitive, Form) :- present_participle(Infinitive, Form).
infinitive_form(gerundive, Infinitive, Form) :-
    present_participle(Infinitive, Participle),
    atom_concat(zu, Participle, Form).

present_participle(sein, Form) :- !, Form = seiend.
present_participle(tun, Form) :- !, Form = tuend.
present_participle(Infinitive, Form) :- atom_concat(Infinitive, d, Form).

%% principal_parts(+Infinitive, +Marks, -Prefix, -Parts)
%  Parts is parts(Base, Stem, Stem of du and er, Past, Subjunctive, Participle),
%  all without the Prefix, and the participle without ge-.
principal_parts(Infinitive, Marks, Prefix, parts(Base, Stem, Changed, Past, Subjunctive, Participle)) :-
    \+ memberchk(weak, Marks),
    strong_base(Infinitive, Prefix, Base), !,
    strong_verb(Base, Changed, Past, Subjunctive, Participle),
    verb_stem(Base, Stem).
principal_parts(Infinitive, _, '', parts(Infinitive, Stem, Stem, Past, Past, Participle)) :-
    verb_stem(Infinitive, Stem),
    ( needs_linking_e(Stem) -> T = et ; T = t ),
    atom_concat(Stem, T, Participle),
    atom_concat(Participle, e, Past).

strong_base(Infinitive, '', Infinitive) :- strong_verb(Infinitive, _, _, _, _).
strong_base(Infinitive, Prefix, Base) :-
    prefix_split(Infinitive, Prefix, Base),
    strong_verb(Base, _, _, _, _).

verb_stem(knien, Stem) :- !, Stem = knie.
verb_stem(Infinitive, Stem) :-
    ( atom_concat(Front, en, Infinitive) -> Stem = Front ; atom_concat(Stem, n, Infinitive) ).

% arbeit-e-t, atm-e-t and rechn-e-t, but lern-t and wohn-t.
needs_linking_e(Stem) :- ends_in_dental(Stem), !.
needs_linking_e(Stem) :-
    sub_atom(Stem, _, 1, 0, Nasal), memberchk(Nasal, [m, n]),
    sub_atom(Stem, _, 1, 1, Before),
    ( memberchk(Before, [b, d, f, g, k, p, t]) -> true ; sub_atom(Stem, _, 2, 1, ch) ).

% ge- stands only before a stressed syllable.
takes_ge(_, Marks) :- memberchk(ge, Marks), !.
takes_ge(Infinitive, Marks) :-
    \+ memberchk(no_ge, Marks),
    \+ (atom_concat(Front, ieren, Infinitive), has_vowel(Front)),
    \+ has_unstressed_prefix(Infinitive).

has_unstressed_prefix(Infinitive) :-
    prefix_split(Infinitive, Prefix, Base),
    once((member(Ending, [eln, ern, en, n]), atom_concat(Root, Ending, Base))),
    has_vowel(Root),
    ( memberchk(Prefix, [be, ge]) -> at_least_letters(Root, 3) ; true ).

prefix_split(Word, Prefix, Rest) :-
    sub_atom(Word, 0, 2, _, Start),
    inseparable_prefix(Start, Prefix),
    atom_concat(Prefix, Rest, Word).

% The first two letters are the key to the lookup.
inseparable_prefix(be, be).     inseparable_prefix(du, durch).  inseparable_prefix(en, ent).
inseparable_prefix(em, emp).
inseparable_prefix(er, er).     inseparable_prefix(ge, ge).     inseparable_prefix(hi, hinter).
inseparable_prefix(mi, miss).   inseparable_prefix(mi, missver). inseparable_prefix(üb, über).
inseparable_prefix(um, um).     inseparable_prefix(un, unter).  inseparable_prefix(ve, ver).
inseparable_prefix(vo, voll).   inseparable_prefix(wi, wider).  inseparable_prefix(ze, zer).

%% finite_form(+Parts, ?Slot, ?Form)
%  A subjunctive is given only where it differs from the indicative.
finite_form(Parts, fin(Persons, Number, present, indicative), Form) :-
    present_form(Parts, Persons, Number, Form).
finite_form(Parts, fin(Persons, Number, present, subjunctive), Form) :-
    Parts = parts(Base, Stem, _, _, _, _),
    present_subjunctive(Base, Stem, All, Number, Form),
    findall(Person, (member(Person, All),
                     \+ (present_form(Parts, Same, Number, Form), memberchk(Person, Same))), Persons),
    Persons \== [].
finite_form(parts(_, _, _, Past, _, _), fin(Persons, Number, past, indicative), Form) :-
    past_form(Past, Persons, Number, Form).
finite_form(parts(_, _, _, Past, Subjunctive, _), fin(Persons, Number, past, subjunctive), Form) :-
    Subjunctive \== Past,
    past_subjunctive(Subjunctive, Persons, Number, Form),
    \+ past_form(Past, Persons, Number, Form).
finite_form(Parts, imperative(Number), Form) :- imperative_form(Parts, Number, Form).

present_form(parts(Base, _, _, _, _, _), Persons, Number, Form) :-
    irregular_present(Base, Ich, Du, Er, Wir, Ihr), !,
    (   Ich == Er -> Singular = [[1, 3]-Ich, [2]-Du] ; Singular = [[1]-Ich, [2]-Du, [3]-Er] ),
    (   Number = sg, member(Persons-Form, Singular)
    ;   Number = pl, member(Persons-Form, [[1, 3]-Wir, [2]-Ihr])
    ).
present_form(parts(_, Stem, _, _, _, _), [1], sg, Form) :- stem_with_e(Stem, Form).
present_form(parts(_, Stem, Changed, _, _, _), Persons, sg, Form) :-
    singular_present_ending(Stem, Changed, Persons, Ending),
    atom_concat(Changed, Ending, Form).
present_form(parts(Base, _, _, _, _, _), [1, 3], pl, Base).
present_form(parts(_, Stem, _, _, _, _), [2], pl, Form) :- stem_with_t(Stem, Form).

singular_present_ending(Stem, Changed, Persons, Ending) :-
    (   Stem == Changed, needs_linking_e(Stem) -> Endings = [[2]-est, [3]-et]   % findest, findet
    ;   ends_in_sibilant(Changed) -> Endings = [[2, 3]-t]                       % liest
    ;   ends_in(Changed, t) -> Endings = [[2]-st, [3]-'']                       % hältst, hält
    ;   Endings = [[2]-st, [3]-t]
    ),
    member(Persons-Ending, Endings).

stem_with_e(knie, Form) :- !, Form = knie.
stem_with_e(Stem, Form) :- atom_concat(Stem, e, Form).
stem_with_e(Stem, Form) :-                                                      % sammle
    atom_concat(Front, el, Stem),
    atom_concat(Front, le, Form),
    ends_in_schwa_syllable(Stem).

stem_with_t(Stem, Form) :-
    ( needs_linking_e(Stem) -> atom_concat(Stem, et, Form) ; atom_concat(Stem, t, Form) ).

present_subjunctive(sein, _, Persons, Number, Form) :- !,
    member(Persons-Number-Form,
           [[1, 3]-sg-sei, [2]-sg-seist, [2]-sg-seiest, [1, 3]-pl-seien, [2]-pl-seiet]).
present_subjunctive(_, Stem, [1, 3], sg, Form) :- stem_with_e(Stem, Form).
present_subjunctive(_, Stem, [2], Number, Form) :-
    member(Number-Ending, [sg-est, pl-et]),
    atom_concat(Stem, Ending, Form),
    Stem \== knie,
    \+ ends_in_schwa_syllable(Stem).

past_subjunctive(Subjunctive, Persons, Number, Form) :- past_form(Subjunctive, Persons, Number, Form).
past_subjunctive(wäre, [2], sg, wärst).
past_subjunctive(wäre, [2], pl, wärt).

past_form(Past, Persons, Number, Form) :-
    (   ends_in(Past, ie) -> Class = ie
    ;   ends_in(Past, e) -> Class = e
    ;   ends_in_dental(Past) -> Class = dental
    ;   ends_in_sibilant(Past) -> Class = sibilant
    ;   Class = plain
    ),
    past_ending(Class, Persons, Number, Ending),
    atom_concat(Past, Ending, Form).

past_ending(_, [1, 3], sg, '').
past_ending(plain, [2], sg, st).        % kam
past_ending(plain, [1, 3], pl, en).
past_ending(plain, [2], pl, t).
past_ending(dental, [2], sg, est).      % fand
past_ending(dental, [2], sg, st).
past_ending(dental, [1, 3], pl, en).
past_ending(dental, [2], pl, et).
past_ending(sibilant, [2], sg, est).    % las
past_ending(sibilant, [1, 3], pl, en).
past_ending(sibilant, [2], pl, t).
past_ending(e, [2], sg, st).            % sagte, käme
past_ending(e, [1, 3], pl, n).
past_ending(e, [2], pl, t).
past_ending(ie, [2], sg, st).           % schrie
past_ending(ie, [1, 3], pl, n).
past_ending(ie, [1, 3], pl, en).
past_ending(ie, [2], pl, t).

imperative_form(parts(Base, _, _, _, _, _), Number, Form) :-
    irregular_present(Base, _, _, _, _, Ihr), !,
    irregular_imperative(Base, Du),
    member(Number-Form, [sg-Du, pl-Ihr]).
imperative_form(parts(_, Stem, Changed, Past, _, _), sg, Form) :-
    (   Stem \== Changed, sub_atom(Changed, _, 1, _, i)
    ->  Form = Changed                                                          % gib
    ;   (   stem_with_e(Stem, Form)
        ;   Form = Stem,
            \+ ends_in_schwa_syllable(Stem),
            \+ (needs_linking_e(Stem), ends_in(Past, ete))                      % halt, but arbeite
        )
    ).
imperative_form(parts(sehen, _, _, _, _, _), sg, siehe).
imperative_form(parts(_, Stem, _, _, _, _), pl, Form) :- stem_with_t(Stem, Form).

irregular_present(sein, bin, bist, ist, sind, seid).
irregular_present(haben, habe, hast, hat, haben, habt).
irregular_present(werden, werde, wirst, wird, werden, werdet).
irregular_present(wissen, weiß, weißt, weiß, wissen, wisst).
irregular_present(dürfen, darf, darfst, darf, dürfen, dürft).
irregular_present(können, kann, kannst, kann, können, könnt).
irregular_present(mögen, mag, magst, mag, mögen, mögt).
irregular_present(müssen, muss, musst, muss, müssen, müsst).
irregular_present(sollen, soll, sollst, soll, sollen, sollt).
irregular_present(wollen, will, willst, will, wollen, wollt).

% The modals have none.
irregular_imperative(sein, sei).
irregular_imperative(haben, hab).
irregular_imperative(haben, habe).
irregular_imperative(werden, werde).
irregular_imperative(wissen, wisse).
