#include "engine/handover/specification.h"

#include "engine/base/wording.h"
#include "engine/compose/problem_groups.h"
#include "engine/handover/descriptions.h"
#include "engine/handover/html.h"
#include "engine/languages/editions.h"
#include "engine/model/texts.h"
#include "engine/model/variable_uses.h"
#include "engine/render/flow_chart.h"
#include "engine/render/glass_painter.h"
#include "engine/render/picture_formats.h"

#include <QPainter>

namespace lcd {
namespace {

constexpr int pageWidth = Specification::pageWidth;

class SpecificationWriter
{
public:
    SpecificationWriter(const Project &project, const QStringList &tags, const Progress &progress)
        : m_project(project), m_editions(project, tags, partOf(progress, 0, 0.2)),
          m_progress(partOf(progress, 0.2, 1))
    {}

    Specification write(const QString &title)
    {
        m_result.title = title;
        addOpening();
        for (int index = 0; index < scene().screens.size(); ++index) {
            report(m_progress, index, scene().screens.size());
            addScreen(index);
        }
        addVariables();
        addActions();
        addFlow();
        addProblems();
        return m_result;
    }

private:
    const Scene &scene() const { return m_editions.first().scene(); }
    void add(const Html &section) { m_result.sections.append(section.markup()); }

    static Html heading(const QString &text) { return Html(text).within("h2"); }

    Html linkTo(int screen) const
    {
        return Html(scene().screens[screen].name).within("a", formatted(R"(href="#screen-%1")", screen + 1));
    }

    Html figure(const QImage &picture, int width, const QString &description)
    {
        const QByteArray png = toPng(picture);
        if (!m_figureIndexes.contains(png)) {
            m_figureIndexes.insert(png, m_result.figures.size());
            m_result.figures.append(png);
        }
        return Html::ofMarkup(
            formatted(R"(<img src="figure:%1" width="%2" height="%3" alt="%4">)", m_figureIndexes[png], width,
                      width * picture.height() / picture.width(), description.toHtmlEscaped()));
    }

    void addOpening()
    {
        const ModuleConfig &config = scene().config;
        QStringList languages;
        for (const Composer &composer : m_editions.composers())
            languages.append(
                composer.scene().language.isEmpty() ? QString() : titleOfLanguage(composer.scene().language));
        Html contents;
        for (int index = 0; index < scene().screens.size(); ++index)
            contents += Html(index > 0 ? QString(", ") : QString()) + linkTo(index);
        const auto fact = [](const QString &name, const Html &value) {
            return value.markup().isEmpty()
                       ? Html()
                       : (Html(name).within("b") + Html(QString("\n")) + value).within("p");
        };
        add(Html(m_result.title).within("h1") +
            fact(Tr::tr("Display"), formatted("%1: %2", config.spec().title(), config.spec().summary())) +
            fact(Tr::tr("Languages"), languages.join(", ")) + fact(Tr::tr("Contents"), contents));
    }

    /// Each language has a picture, two to a row.
    Html picturesOf(int index)
    {
        const QList<Composer> &composers = m_editions.composers();
        const int dots = scene().config.dots().width();
        const int width =
            std::min(composers.size() == 1 ? pageWidth * 2 / 3 : pageWidth / 2 - 12, 4 * dots + 20);
        Html rows;
        Html row;
        for (qsizetype place = 0; place < composers.size(); ++place) {
            const Composer &composer = composers[place];
            const Picture picture = preview(composer, index);
            const QString words =
                QString::fromUtf8(formatPicture(scene().config, picture, PictureFormat::Text)).simplified();
            Html cell = figure(renderGlass(scene().config, picture.dots, std::clamp(2 * width / dots, 3, 8)),
                               width, words.isEmpty() ? scene().screens[index].name : words);
            if (composers.size() > 1)
                cell +=
                    Html(QString("\n")) + Html(titleOfLanguage(composer.scene().language)).within("small");
            row += cell.within("td");
            if (place % 2 == 1 || place + 1 == composers.size())
                rows += std::exchange(row, {}).within("tr");
        }
        return rows.within("table", R"(cellspacing="0" cellpadding="4")");
    }

    Html keysOf(const Screen &screen) const
    {
        QList<HtmlRow> rows;
        for (const QString &key : keyNamesOf({screen})) {
            if (screen.navigation.keys.contains(key))
                rows.append({key, describeResponse(screen.navigation.keys[key], scene().variables)});
        }
        if (const std::optional<Timeout> &timeout = screen.navigation.timeout)
            rows.append({formatted(Tr::tr("after %1 s"), timeout->milliseconds / 1000.0),
                         describeResponse(timeout->response, scene().variables)});
        return tableOf({Tr::tr("Key"), Tr::tr("What it does")}, rows);
    }

    /// Further languages share one column, since many would not fit side by side.
    Html menuOf(int index) const
    {
        const auto entriesIn = [index](const Composer &composer) {
            const Element *menu = composer.scene().screens[index].menu();
            return menu ? menu->as<kind::Menu>().entries : QList<MenuEntry>();
        };
        const QList<MenuEntry> entries = entriesIn(m_editions.first());
        QList<HtmlRow> rows;
        for (const MenuPath &path : pathsOf(entries)) {
            const Html indent = Html::ofMarkup(QString("&nbsp;").repeated(6 * (path.size() - 1)));
            HtmlRow row{indent + markupOf(entryAt(entries, path)->text),
                        describeEntry(*entryAt(entries, path), scene().variables)};
            QStringList translations;
            for (const Composer &other : m_editions.composers().sliced(1))
                translations.append(other.scene().language + ": " +
                                    markupOf(entryAt(entriesIn(other), path)->text));
            if (!translations.isEmpty())
                row.append(translations.join(" · "));
            rows.append(row);
        }
        return tableOf(
            QStringList{Tr::tr("Menu entry"), Tr::tr("What it does"), Tr::tr("Translations")}.first(
                rows.value(0).size()),
            rows);
    }

    void addScreen(int index)
    {
        const Screen &screen = scene().screens[index];
        const Screen &written = m_project.screens[index];
        Html section;
        if (index == 0 || written.group != m_project.screens[index - 1].group)
            section += heading(!written.group.isEmpty() ? written.group
                               : index == 0             ? Tr::tr("Screens")
                                                        : Tr::tr("Further screens"));
        section += Html(formatted("%1. %2", index + 1, screen.name))
                       .within("h3", formatted(R"(id="screen-%1")", index + 1));
        QStringList shown;
        for (const Element &element : screen.elements())
            shown += {element.binding.variable.name, element.binding.secondSeries.name};
        shown.removeIf([this](const QString &name) { return indexOfName(m_project.variables, name) < 0; });
        shown.removeDuplicates();
        const QStringList remarks{
            written.notes,
            screen.navigation.isPopup ? Tr::tr("This is a pop-up, which lies over the screen before it.")
                                      : QString(),
            shown.isEmpty() ? QString()
                            : formatted(Tr::tr("It shows these variables: %1."), shown.join(", "))};
        for (const QString &remark : remarks)
            section += remark.isEmpty() ? Html() : Html(remark).within("p");
        add(section + picturesOf(index) + keysOf(screen) + menuOf(index));
    }

    void addVariables()
    {
        const VariableUses uses(m_project);
        QList<HtmlRow> rows;
        for (const Variable &variable : m_project.variables) {
            QStringList screens;
            for (const VariableUse &use : uses.of(variable.name))
                screens += use.screen < 0 ? QStringList() : QStringList(m_project.screens[use.screen].name);
            screens.removeDuplicates();
            rows.append({variable.isArray ? formatted("%1[%2]", variable.name, variable.values.size())
                                          : variable.name,
                         describeRange(variable), describeStart(variable),
                         variable.isSaved ? Tr::tr("yes") : QString(), screens.join(", ")});
        }
        if (!rows.isEmpty())
            add(heading(Tr::tr("Variables")) + tableOf({Tr::tr("Name"), Tr::tr("Range"), Tr::tr("Starts as"),
                                                        Tr::tr("Saved"), Tr::tr("Used on")},
                                                       rows));
    }

    void addActions()
    {
        QHash<QString, QStringList> raisers;
        for (const Screen &screen : scene().screens) {
            forEachResponse(screen, [&](const Response &response, const Spot &spot) {
                if (!response.action.isEmpty())
                    raisers[response.action].append(screen.name + ": " + describeSpot(screen, spot));
            });
        }
        QList<HtmlRow> rows;
        for (const QString &action : actionNamesOf(scene().screens))
            rows.append({action, raisers[action].join('\n')});
        if (!rows.isEmpty())
            add(heading(Tr::tr("Actions")) + tableOf({Tr::tr("Name"), Tr::tr("Raised by")}, rows));
    }

    /// The picture has more pixels than it shows, so that a reader can zoom in. A chart that would be too
    /// large even so gives way to the table alone.
    Html flowPicture()
    {
        constexpr double mostPixels = 5000;
        constexpr double leastScale = 0.6;
        constexpr double pageHeight = 860;
        QFont font;
        font.setPixelSize(13);
        const FlowChart chart(scene(), {}, font);
        const QRectF bounds = chart.bounds().adjusted(-4, -4, 4, 4);
        const double scale = std::min(2.0, mostPixels / std::max(bounds.width(), bounds.height()));
        if (scale < leastScale)
            return {};
        QImage picture((bounds.size() * scale).toSize(), QImage::Format_RGB32);
        picture.fill(Qt::white);
        QPainter painter(&picture);
        painter.setRenderHints(QPainter::Antialiasing | QPainter::SmoothPixmapTransform);
        painter.scale(scale, scale);
        painter.translate(-bounds.topLeft());
        chart.paint(painter, bounds, -1, {}, [&](int screen) {
            return renderGlassThumbnail(scene().config, preview(m_editions.first(), screen).dots,
                                        chart.thumbnailSize() * scale);
        });
        painter.end();
        const double width =
            std::min({double(pageWidth), bounds.width(), bounds.width() * pageHeight / bounds.height()});
        return figure(picture, int(width), Tr::tr("The screens and the ways between them")).within("p");
    }

    void addFlow()
    {
        QMap<int, std::pair<QList<int>, QList<int>>> neighbours;
        for (const ScreenLink &link : linksOf(scene().screens)) {
            if (link.to >= 0 && !neighbours[link.from].second.contains(link.to)) {
                neighbours[link.from].second.append(link.to);
                neighbours[link.to].first.append(link.from);
            }
        }
        const auto linksTo = [this](const QList<int> &screens) {
            Html links;
            for (const int screen : screens)
                links += Html(screen == screens.first() ? QString() : QString(", ")) + linkTo(screen);
            return links;
        };
        QList<HtmlRow> rows;
        for (auto screen = neighbours.cbegin(); screen != neighbours.cend(); ++screen)
            rows.append({linkTo(screen.key()), linksTo(screen->first), linksTo(screen->second)});
        if (!rows.isEmpty())
            add(heading(Tr::tr("Flow")) + flowPicture() +
                tableOf({Tr::tr("Screen"), Tr::tr("Reached from"), Tr::tr("Leads to")}, rows));
    }

    void addProblems()
    {
        QList<HtmlRow> rows;
        for (const Problems &group : groupedByCause(m_editions.problems())) {
            Html places;
            QString said;
            for (const Problem &problem : group) {
                if (std::exchange(said, problem.message) != problem.message)
                    places += Html(problem.message + '\n');
                places += Html(problem.place() + '\n').within("small");
            }
            rows.append({group.first().severity == Problem::Error ? Tr::tr("error") : Tr::tr("warning"),
                         places, group.first().remedy});
        }
        if (!rows.isEmpty())
            add(heading(Tr::tr("Open problems")) +
                tableOf({Tr::tr("Kind"), Tr::tr("Problem"), Tr::tr("Remedy")}, rows));
    }

    const Project &m_project;
    Editions m_editions;
    Progress m_progress;
    Specification m_result;
    QHash<QByteArray, qsizetype> m_figureIndexes;
};

} // namespace

Specification Specification::of(const Project &project, const QString &title, const QStringList &tags,
                                const Progress &progress)
{
    return SpecificationWriter(project, tags, progress).write(title);
}

} // namespace lcd
