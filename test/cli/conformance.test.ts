import { testFormatCases } from '../support/cases';
import { standin } from '../support/cli';

testFormatCases(standin);
