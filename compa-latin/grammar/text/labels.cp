-- Where a sentence ends, and what stands in a text without being a part of it.
concrete Labels = {
  flags
    sentence_ends = ".?!";
}
