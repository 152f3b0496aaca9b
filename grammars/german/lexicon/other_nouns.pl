% Nouns without a singular, and nouns that decline like adjectives.
% Model-labelled. The notation is explained in docs/german-words.md.

noun(alimente, any, [plural]).
noun(annalen, any, [plural]).
noun(bedenken, any, [dass, plural]).
noun(cornflakes, any, [plural]).
noun(daten, any, [plural]).
noun(devisen, any, [plural]).
noun(eheleute, any, [plural]).
noun(einkünfte, any, [plural]).
noun(eltern, any, [plural]).
noun(fachleute, any, [plural]).
noun(ferien, any, [plural]).
noun(finanzen, any, [plural]).
noun(flitterwochen, any, [plural]).
noun(gebrüder, any, [plural]).
noun(geschwister, any, [plural]).
noun(gezeiten, any, [plural]).
noun(gliedmaßen, any, [plural]).
noun(großeltern, any, [plural]).
noun(insignien, any, [plural]).
noun(kaufleute, any, [plural]).
noun(kinkerlitzchen, any, [plural]).
noun(klamotten, any, [plural]).
noun(kosten, any, [plural]).
noun(ländereien, any, [plural]).
noun(landsleute, any, [plural]).
noun(leute, any, [plural]).
noun(machenschaften, any, [plural]).
noun(masern, any, [plural]).
noun(memoiren, any, [plural]).
noun(moneten, any, [plural]).
noun(naturalien, any, [plural]).
noun(news, any, [plural]).
noun(personalien, any, [plural]).
noun(pocken, any, [plural]).
noun(pommes, any, [plural]).
noun(prügel, any, [plural]).
noun(röteln, any, [plural]).
noun(schulden, any, [plural]).
noun(seeleute, any, [plural]).
noun(shorts, any, [plural]).
noun(shrimps, any, [plural]).
noun(spaghetti, any, [plural]).
noun(spesen, any, [plural]).
noun(spirituosen, any, [plural]).
noun(stoppeln, any, [plural]).
noun(strapazen, any, [plural]).
noun(streitkräfte, any, [plural]).
noun(tantiemen, any, [plural]).
noun(textilien, any, [plural]).
noun(tropen, any, [plural]).
noun(trümmer, any, [plural]).
noun(umtriebe, any, [plural]).
noun(unkosten, any, [plural]).
noun(utensilien, any, [plural]).
noun(vorkehrungen, any, [plural]).
noun(wehen, any, [plural]).
noun(werkstätten, any, [plural]).
noun(wirren, any, [plural]).
adjectival_noun(abgeordnet).
adjectival_noun(abgesandt).
adjectival_noun(alliiert).
adjectival_noun(angehörig).
adjectival_noun(angeklagt).
adjectival_noun(angestellt).
adjectival_noun(arbeitslos).
adjectival_noun(auszubildend).
adjectival_noun(beamt).
adjectival_noun(beauftragt).
adjectival_noun(bedienstet).
adjectival_noun(behindert).
adjectival_noun(bekannt).
adjectival_noun(beschäftigt).
adjectival_noun(beschuldigt).
adjectival_noun(beteiligt).
adjectival_noun(betroffen).
adjectival_noun(bevollmächtigt).
adjectival_noun(delegiert).
adjectival_noun(deutsch).
adjectival_noun(einheimisch).
adjectival_noun(erwachsen).
adjectival_noun(freiwillig).
adjectival_noun(fremd).
adjectival_noun(gefangen).
adjectival_noun(geistlich).
adjectival_noun(gelehrt).
adjectival_noun(geliebt).
adjectival_noun(gesandt).
adjectival_noun(geschworen).
adjectival_noun(gleichgesinnt).
adjectival_noun(grün).
adjectival_noun(heilig).
adjectival_noun(hinterblieben).
adjectival_noun(illustriert).
adjectival_noun(industriell).
adjectival_noun(intellektuell).
adjectival_noun(jugendlich).
adjectival_noun(konservativ).
adjectival_noun(krank).
adjectival_noun(kriminell).
adjectival_noun(liberal).
adjectival_noun(link).
adjectival_noun(minderjährig).
adjectival_noun(obdachlos).
adjectival_noun(prominent).
adjectival_noun(reisend).
adjectival_noun(sachverständig).
adjectival_noun(selbständig).
adjectival_noun(selbstständig).
adjectival_noun(studierend).
adjectival_noun(tot).
adjectival_noun(überlebend).
adjectival_noun(unbekannt).
adjectival_noun(verantwortlich).
adjectival_noun(verbündet).
adjectival_noun(verdächtig).
adjectival_noun(verletzt).
adjectival_noun(verlobt).
adjectival_noun(versichert).
adjectival_noun(verstorben).
adjectival_noun(vertraut).
adjectival_noun(vertrieben).
adjectival_noun(verwandt).
adjectival_noun(verwundet).
adjectival_noun(vorgesetzt).
adjectival_noun(vorsitzend).
