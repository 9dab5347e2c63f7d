#include "engine/handover/listing.h"

#include "engine/base/json_writer.h"
#include "engine/base/wording.h"
#include "engine/handover/descriptions.h"
#include "engine/model/texts.h"
#include "engine/scene/scene.h"

#include <QJsonArray>

namespace lcd {
namespace {

struct Listed
{
    QString name;
    QString detail;
    QJsonObject facts;
};

void putUnlessEmpty(QJsonObject &object, const QString &key, const QString &text)
{
    if (!text.isEmpty())
        object[key] = text;
}

Listed listedOf(const Screen &screen)
{
    QJsonObject facts{{"popup", screen.navigation.isPopup}};
    putUnlessEmpty(facts, "group", screen.group);
    putUnlessEmpty(facts, "master", screen.master);
    putUnlessEmpty(facts, "notes", screen.notes);
    QStringList words{screen.group.isEmpty() ? QString() : '[' + screen.group + ']',
                      screen.notes.section('\n', 0, 0)};
    words.removeAll(QString());
    return {screen.name, words.join(' '), facts};
}

Listed listedOf(const Variable &variable)
{
    const QString kind = Variable::kindNames()[variable.kind];
    QJsonObject facts{{"kind", kind}, {"saved", variable.isSaved}};
    QJsonArray values;
    for (const Value &value : variable.values)
        values.append(variable.kind == Variable::Text ? QJsonValue(value.text)
                      : value.isKnown()               ? QJsonValue(value.number)
                                                      : QJsonValue());
    facts["value"] = variable.isArray ? QJsonValue(values) : values.first();
    if (variable.isArray)
        facts["count"] = values.size();
    if (variable.kind == Variable::Text || variable.kind == Variable::Series)
        facts["length"] = variable.length;
    if (variable.kind != Variable::Text) {
        facts["minimum"] = variable.range().first;
        facts["maximum"] = variable.range().second;
    }
    if (variable.isNumeric()) {
        facts["decimals"] = variable.decimals;
        facts["step"] = variable.step;
        putUnlessEmpty(facts, "unit", markupOf(variable.unit));
    }
    QJsonArray options;
    for (const Phrase &option : variable.shownOptions())
        options.append(markupOf(option));
    if (!options.isEmpty())
        facts["options"] = options;
    return {variable.name, kind.leftJustified(8) + describeRange(variable), facts};
}

QList<Listed> listedIn(const Project &project, const QString &part)
{
    QList<Listed> all;
    if (part == "screens") {
        for (const Screen &screen : project.screens.sliced(0, project.countOf(Screen::Shown)))
            all.append(listedOf(screen));
    } else if (part == "variables") {
        for (const Variable &variable : project.variables)
            all.append(listedOf(variable));
    } else if (part == "actions") {
        for (const QString &action : actionNamesOf(resolve(project).screens))
            all.append(Listed{action});
    } else {
        for (const Locale &language : project.languagesOrUsual())
            all.append({language.tag, titleOfLanguage(language.tag)});
    }
    return all;
}

} // namespace

QByteArray problemsAsJson(const Problems &problems)
{
    QJsonArray list;
    for (const Problem &problem : problems) {
        QJsonObject object{{"severity", problem.severity == Problem::Error ? "error" : "warning"},
                           {"message", problem.message},
                           {"remedy", problem.remedy}};
        putUnlessEmpty(object, "screen", problem.screen);
        putUnlessEmpty(object, "item", problem.item);
        putUnlessEmpty(object, "variable", problem.variable);
        putUnlessEmpty(object, "language", problem.language);
        if (problem.cell) {
            object["row"] = problem.cell->y() + 1;
            object["column"] = problem.cell->x() + 1;
        }
        list.append(object);
    }
    const qint64 errors = std::ranges::count(problems, Problem::Error, &Problem::severity);
    return toDiffableJson(
        {{"errors", errors}, {"warnings", problems.size() - errors}, {"problems", list}},
        {"errors", "warnings", "severity", "screen", "item", "variable", "language", "row", "column"});
}

QStringList listedPartNames()
{
    return {"screens", "variables", "actions", "languages"};
}

QByteArray listAsJson(const Project &project, const QStringList &parts)
{
    QJsonObject root{{"module", project.config.spec().id}};
    for (const QString &part : parts) {
        QJsonArray list;
        for (Listed one : listedIn(project, part)) {
            one.facts["name"] = one.name;
            list.append(one.facts);
        }
        root[part] = list;
    }
    return toDiffableJson(root, QStringList{"module", "name", "kind", "value", "minimum", "maximum"} + parts);
}

QByteArray listAsTable(const Project &project, const QStringList &parts)
{
    const QStringList titles{Tr::tr("Screens"), Tr::tr("Variables"), Tr::tr("Actions"), Tr::tr("Languages")};
    QString text;
    for (const QString &part : parts) {
        const QList<Listed> all = listedIn(project, part);
        qsizetype width = 0;
        for (const Listed &one : all)
            width = std::max(width, one.name.size());
        text += all.isEmpty() ? QString() : titles[listedPartNames().indexOf(part)] + '\n';
        for (const Listed &one : all)
            text += "  " + (one.name.leftJustified(width + 2) + one.detail).trimmed() + '\n';
    }
    return text.toUtf8();
}

QByteArray listAsNames(const Project &project, const QStringList &parts)
{
    QString text;
    for (const QString &part : parts) {
        for (const Listed &one : listedIn(project, part))
            text += one.name + '\n';
    }
    return text.toUtf8();
}

} // namespace lcd
