"""Publishers' layouts, each a declaration in the vocabulary of `model`. The first that fits a file is used."""

from python_assets.ingestion.formats import api, asic, indices, simem, sinergox

FORMATS = (*api.FORMATS, *asic.FORMATS, *simem.FORMATS, *sinergox.FORMATS, *indices.FORMATS)
