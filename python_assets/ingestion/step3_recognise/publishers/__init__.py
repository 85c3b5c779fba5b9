"""Publishers' layouts, each in the vocabulary of `layout_declarations`. The first that fits a file is used."""

from python_assets.ingestion.step3_recognise.publishers import (
    api,
    asic,
    indices,
    pydataxm,
    simem,
    simem_registries,
    sinergox,
)

FORMATS = (
    *api.FORMATS,
    *pydataxm.FORMATS,
    *asic.FORMATS,
    *simem.FORMATS,
    *simem_registries.FORMATS,
    *sinergox.FORMATS,
    *indices.FORMATS,
)
