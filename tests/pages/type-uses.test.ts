import { expect, test } from 'vitest';
import { pagesOf } from '../support/site.ts';

const { page } = await pagesOf(`
#include <optional>
#include <functional>
namespace post {
template <class Tag> struct receipt {
  using number = int;
  receipt copy() const;
  static receipt blank();
  friend bool operator==(receipt, receipt);
};
using slip = receipt<int>;
template <class T> using slip_for = const receipt<T>&;
struct office { slip accept(); explicit office(slip_for<char>); private: slip secret(); };
template <class Tag> auto send(Tag) -> receipt<Tag>;
std::optional<slip> find(int);
inline constexpr auto forge = [](int) -> slip { return {}; };
void trace(const slip* = nullptr);
void forbidden(slip) = delete;
receipt<int>::number count();
std::function<slip()> later();
void call_back(slip (*)(int));
template <class> struct list {};
list<slip> unrelated(int slip::*);
}`);

test('a class lists what returns it, through aliases, references and the standard holders', () => {
  expect(page('post::receipt').section('Returned by').texts('a')).toEqual([
    'find',
    'forge',
    'office::accept',
    'receipt::blank',
    'send',
  ]);
});

test('and what takes it, without its own members or what only mentions it', () => {
  expect(page('post::receipt').section('Taken by').texts('a')).toEqual(['office::office', 'trace']);
});

test('an alias lists the functions that name it', () => {
  expect(page('post::slip_for').section('Taken by').texts('a')).toEqual(['office::office']);
});

test("the author's description stands above what was worked out, however long it is", async () => {
  const paragraphs = ['A log.', 'One.', 'Two.', 'Three.', 'Four.', 'Five.', '## Threads', 'Last words.'];
  const comment = paragraphs.map((text) => `/// ${text}\n///\n`).join('');
  const { text } = (await pagesOf(`${comment}template <class S> void log(S s) { s.append(1); }`))
    .page('log')
    .one('article');
  expect(text).toMatch(/One\..*Last words\..*What your type must provide.*append/);
});
