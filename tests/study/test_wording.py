from stemwise.study.wording import short_gloss


def test_a_short_gloss_is_the_sense_that_renderings_use(toy):
    stem = toy.grammar.stems[0]._replace(gloss="land; village", english="village")
    assert (short_gloss(stem), short_gloss(stem._replace(english=""))) == ("village", "land")
