#pragma once

#include "engine/handover/specification.h"

namespace lcd {

enum class DocumentFormat { Pdf, Html };

/// Gives none for a name that ends in neither .pdf nor .html.
std::optional<DocumentFormat> documentFormatOf(const QString &path);

/// The HTML is one file, with its pictures inside. The PDF has pages of A4.
QByteArray formatSpecification(const Specification &specification, DocumentFormat format,
                               const Progress &progress = {});

} // namespace lcd
