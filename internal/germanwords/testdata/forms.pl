% Every form that the paradigms make of the listed lemmas.

%% inflected(-Lemma, -Form, -Cell)
inflected(Lemma, Form, noun(Gender, Number, Case)) :-
    noun(Stem, Gender, Marks),
    written_lemma(Stem, Marks, Lemma),
    noun_form(Stem, Gender, Marks, Number, Cases, Form),
    member(Case, Cases).
inflected(Stem, Form, adjective(Degree, Ending)) :-
    adjective(Stem, Marks),
    adjective_form(Stem, Marks, Degree, Ending, Form).
inflected(Lemma, Form, Cell) :-
    ( verb(Infinitive, Marks), Particle = '' ; particle_verb(Particle, Infinitive, Marks) ),
    atom_concat(Particle, Infinitive, Lemma),
    verb_form(Infinitive, Marks, Slot, Bare),
    slot_cell(Slot, Particle, Cell),
    atom_concat(Particle, Bare, Form).

slot_cell(fin(Persons, Number, Tense, Mood), _, fin(Person, Number, Tense, Mood)) :-
    member(Person, Persons).
slot_cell(imperative(Number), '', imperative(Number)).
slot_cell(infinitive, _, infinitive).
slot_cell(zu_infinitive, Particle, zu_infinitive) :- Particle \== ''.
slot_cell(participle, _, participle).
slot_cell(present_participle, _, present_participle).
