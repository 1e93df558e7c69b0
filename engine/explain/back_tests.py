"""Each segment's back-test, as the assessment records it."""

from __future__ import annotations

from collections.abc import Iterator

from proportia.engine.explain.review import Review
from proportia.engine.model.assessment import BackTest


def back_tests_of(review: Review) -> Iterator[BackTest]:
    for holder in review.firm.segments:
        deviates = review.resolver.at(holder).find("back_test_failed")
        if deviates and (calculation := deviates.runs[0].calculation):
            outputs = deviates.runs[0].working.outputs
            found = {"years": calculation.data["years"], "run": outputs["run"], "direction": outputs["direction"]}
            yield BackTest.model_validate({"segment": holder.id} | found)
