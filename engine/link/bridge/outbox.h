#pragma once

#include <QByteArray>

#include <deque>
#include <optional>

namespace lcd {

/// Numbered frames on their way to the bridge. Each is kept until the bridge has done it.
class Outbox
{
public:
    /// `tag` comes back when the frame is done.
    void add(const QByteArray &operations, int tag = -1);

    /// The next frames as they go on the line, as many as leave no more than `window` bytes unanswered.
    QByteArray takeSendable(int window);
    /// The bridge has done all before frame `next`. Gives the tag of the last of them, if this is news.
    std::optional<int> acknowledge(uint8_t next);
    /// The bridge has seen all that was sent, so what it has not done must go again.
    void rewind();

    bool isEmpty() const { return m_frames.empty(); }
    bool awaitsAnswer() const { return m_sent > 0; }

private:
    struct Entry
    {
        QByteArray onLine;
        int tag;
    };

    std::deque<Entry> m_frames;
    uint8_t m_firstNumber = 0;
    int m_sent = 0;
    int m_bytesSent = 0;
};

} // namespace lcd
