"""How sure we are of a rule in a given month."""

from python_assets.rules import Model


def standing_under(model: Model, regime: str) -> str:
    return model.standing if isinstance(model.standing, str) else model.standing.get(regime, model.standing_text)
