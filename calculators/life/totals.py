"""What is added up, year by year, over a block of model points: cash flows, losses, and the formulas' volumes."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING

import numpy as np

from proportia.calculators.life.recursion import Block
from proportia.calculators.life.stresses import losses

if TYPE_CHECKING:
    from proportia.calculators.life.model_points import Array, Book, Stresses

    Totals = Iterator[tuple[str, Array]]


class Tally:
    """A block's policies and payments on the best estimate's assumptions. Arrays have the axes year and point."""

    def __init__(self, book: Book, block: Block) -> None:
        self.book, self.block, self.point = book, block, block.point
        self.values = block.values(block.rates)
        self.by_state, moved = block.in_force()
        self.active, self.in_force = self.by_state[:, 0], self.by_state.sum(axis=1)
        self.value = np.einsum("ysp,ysp->yp", self.by_state, self.values[:-1])
        self.deaths = self.in_force * block.rates.death[:, 0]
        survivors = moved * (1 - block.rates.death)
        self.disabled_paid = survivors[:, 1:].sum(axis=1) * self.point["disability_benefit"]
        self.annuities = (self.in_force - self.deaths) * self.point["annuity"] + self.disabled_paid
        maturing = (self.in_force - self.deaths) * (block.running - block.continuing)[:, 0]
        lapsing = survivors[:, 0] * block.rates.lapse[:, 0]
        self.lump_sums = maturing * self.point["maturity_benefit"] + lapsing * self.point["surrender_value"]
        self.medical = self.in_force * block.medical[:, 0]

    def cash_flows(self) -> Totals:
        yield "best_estimate", self.value.sum(axis=1)
        yield "premiums", self.active @ self.point["premium"]
        yield "expenses", np.einsum("yp,yp->y", self.in_force, self.block.expenses[:, 0])
        yield "medical_payments", self.medical.sum(axis=1)
        yield "death_benefits", self.deaths @ self.point["death_benefit"]
        yield "annuities", self.annuities.sum(axis=1)
        yield "lump_sums", self.lump_sums.sum(axis=1)

    def under_stress(self, stress: Stresses) -> Totals:
        for risk, loss in losses(self.book, self.block, self.values, self.by_state, stress):
            yield risk, loss.sum(axis=1)
            if risk == "longevity":
                yield from self._exposed_to_longevity((loss[0].round(6) > 0).astype(float))
        yield from self._at_risk_on_death()
        yield from self._strains()
        yield from self._at_risk_on_disability()

    def _exposed_to_longevity(self, exposed: Array) -> Totals:
        point = self.point
        lump_sums = point["maturity_benefit"] + point["surrender_value"]
        yearly = point["annuity"] + point["medical_payment"] + point["disability_benefit"] + lump_sums / point["term"]
        yield "exposed_value", self.value @ exposed
        yield "exposed_benefits", self.in_force @ (exposed * yearly)
        yield "exposed_deaths", self.deaths @ (exposed * yearly)
        yield "exposed_at_start", self.medical @ exposed
        yield "exposed_in_middle", self.deaths @ (exposed * point["death_benefit"])
        yield "exposed_at_end", (self.annuities + self.lump_sums) @ exposed

    def _at_risk_on_death(self) -> Totals:
        """The formula allows for earlier deaths itself, so the capital at risk falls by lapses alone."""
        block, benefit = self.block, self.point["death_benefit"]
        alive = np.ones_like(self.in_force)
        np.cumprod(1 - block.rates.death[:-1, 0], axis=0, out=alive[1:])
        at_risk = (self.in_force * benefit - self.value).clip(min=0)
        yield "capital_at_risk", np.divide(at_risk, alive, out=np.zeros_like(alive), where=alive > 0).sum(axis=1)
        insured = benefit * (at_risk[0] > 0)
        yield "sums_insured", self.in_force @ insured
        yield "sums_insured_paid", self.deaths @ insured

    def _strains(self) -> Totals:
        point = self.point
        can_leave = (point["lapse_rate"] > 0) | (point["premium"] > 0) | (point["surrender_value"] > 0)
        strain = (point["surrender_value"] - self.values[0, 0]) * can_leave
        for side, size in (("up", strain.clip(min=0)), ("down", (-strain).clip(min=0))):
            yield f"strain_{side}", self.active @ size
            yield f"policies_{side}", self.active @ (size > 0)
            yield f"lapses_{side}", self.active @ ((size > 0) * point["lapse_rate"])

    def _at_risk_on_disability(self) -> Totals:
        rates, benefit = self.block.rates, self.point["disability_benefit"]
        if rates.inception is None or rates.recovery is None:
            return
        on_claim = np.maximum(self.values[:-1, 1], self.point["death_benefit"])
        at_risk = self.active * (on_claim - self.values[:-1, 0]).clip(min=0) * (benefit > 0)
        insured = self.active * benefit * (at_risk > 0)
        in_payment = self.by_state[:, 1] * benefit
        yield "disability_at_risk", at_risk.sum(axis=1)
        yield "disability_insured", insured.sum(axis=1)
        yield "disability_starting", (insured * rates.inception[:, 0]).sum(axis=1)
        yield "disability_in_payment", in_payment.sum(axis=1)
        yield "disability_ending", (in_payment * rates.recovery[:, 0]).sum(axis=1)
        yield "disability_paid", self.disabled_paid.sum(axis=1)
        yield "disability_value", self.value @ (benefit > 0)
