% The open word classes of German, as the syntax sees them. Including this
% file brings in the whole morphology and the open-class lexicon.
%
%% analysis(+Form, -Lemma, -Word, -Origin)
%   The token Form, as typed, is a form of Lemma. No solution comes twice.
%   Origin is listed, or derived for what word formation supplies. Listed
%   words are found whatever their capitals; conversions (das Lesen, der Alte)
%   need their capital. Lemmas of nouns and names are capitalised, and those of
%   particle verbs include the particle (anfangen).
%% guess(+Form, -Lemma, -Word)
%   What an unknown Form may be, judging by its ending and capitals.
%% spelling(+Form, -Standard)
%   Form in lower case, then each other way to read its ß, ss, ae, oe and ue.
%
% A Word is ground, and one of:
%
%   noun(Gender, Number, Cases, Properties)
%   name(Gender, Number, Cases, Properties)
%       Gender      masc, fem, neut, or any (Leute; a surname)
%       Number      sg or pl
%       Cases       a sublist of [nom, gen, dat, acc]
%       Properties  of nouns: mass (the singular needs no determiner), measure
%                   (zwei Liter Milch), time (jeden Tag), month, title (Herr
%                   Meier), role (sie ist Lehrerin), dass, wh and zu (takes
%                   such a clause or infinitive); of names: person, place,
%                   article (die Schweiz)
%   adjective(Degree, Ending, Frames)
%       Degree      positive, comparative, superlative; or, with the verb's
%                   Lemma and active Frames, present_participle, gerundive
%                   (anzufangende) and past_participle(Auxiliary), the last
%                   only with an ending
%       Ending      none, e, en, em, er, es, or invariant (Berliner, lila)
%   adjectival_noun(Ending)         Beamter, Angestellte, (etwas) Neues
%   adverb(Kind)                    time, frequency, place, direction, manner,
%                                   sentence, connective or degree
%   verb(VerbForm, Particle, Auxiliary, Frames)
%       VerbForm    fin(Persons, Number, Tense, Mood), imperative(Number),
%                   infinitive, zu_infinitive (anzufangen) or participle.
%                   Persons is a sublist of [1, 2, 3], Tense present or past,
%                   Mood indicative or, where its form differs, subjunctive.
%       Particle    none, attached(P), or separated(P) for a finite form or
%                   imperative whose particle P stands elsewhere
%       Auxiliary   haben or sein
%
% Frames is a list without repetitions, with nothing optional left in it, of
%
%   frame(Subject, Complements, Voice)
%       Subject     nom       a nominative
%                   clausal   a nominative, a clause or a zu-infinitive
%                   es        expletive es (es regnet)
%                   none      no subject (ihm graut)
%                   raised    whatever the infinitive asks for (scheinen)
%       Voice       passive if there is one with werden, else no_passive
%       Complements a list, in unmarked order, of
%           np(Case)          gen, dat or acc
%           refl(Case)        a reflexive pronoun, dat or acc
%           es                es without a role (es eilig haben)
%           pp(Prep, Case)    also da(r)+Prep, alone or announcing a clause
%           clause(Kinds)     a sublist of [dass, wh, v2]; wh includes ob
%           zu(Control)       a zu-infinitive
%           bare(Control)     a bare infinitive; AcI is [np(acc), bare(object)]
%                             Control is subject, object or raising
%           pred(Kind, Of)    a predicative: Kind is adjective, noun, als, für
%                             or wie, and Of is subject or object
%           direction, location, manner, extent (dauern, kosten)
%
% sein, haben, werden, lassen and the modals have all their forms here, but only
% their frames as main verbs (Geld haben, Deutsch können), which may be none.
% The syntax adds the auxiliary, modal, causative and copula uses by Lemma.
